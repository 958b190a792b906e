using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Intake;

namespace SupplyChain.Gateway.Api;

/// <summary>A definition is durable.</summary>
/// <param name="EventId">What the notification that follows will name as its cause.</param>
internal sealed record Defined(string Id, long Revision, string EventId)
{
    public static IResult Answer(string id, long revision) => Results.Accepted(value: new Defined(id, revision, Arrivals.DefinitionEventId(revision)));

    /// <param name="change">Gives null if there is no such product.</param>
    public static async Task<IResult> AnswerAsync(string id, Task<ProductDefinition?> change) =>
        await change is { } definition ? Answer(id, definition.Revision) : Problems.NotFound("product", id);
}
