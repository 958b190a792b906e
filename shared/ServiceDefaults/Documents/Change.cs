using SupplyChain.Contracts;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>A document's new state, and the messages that go out, in order, once it is saved.</summary>
public sealed record Change<T>(T State, params IReadOnlyList<IMessage> Messages)
{
    /// <summary>How long the messages wait first. For fractions of a second only: they hold up a sender meanwhile.</summary>
    public TimeSpan Delay { get; init; }
}
