using SupplyChain.Gateway.Intake;

namespace SupplyChain.Gateway.Api;

/// <summary>A definition is durable.</summary>
/// <param name="EventId">What the notification that follows will name as its cause.</param>
internal sealed record Defined(string Id, long Revision, string EventId)
{
    public static IResult Answer(string id, long revision) => Results.Accepted(value: new Defined(id, revision, Arrivals.DefinitionEventId(revision)));
}
