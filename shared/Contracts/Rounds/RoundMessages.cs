using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Contracts.Rounds;

/// <summary>A valid event is durable. One that reports nothing asks for a round on what is stored.</summary>
[SentTo("forecast-update.events")]
public sealed record EventAccepted(Subject Subject, Cause Cause) : IMessage
{
    public IReadOnlyList<Observation> Observations { get; init; } = [];

    /// <summary>When the sender recorded the figures, if it said. Of two values for one period, the later wins.</summary>
    public DateTimeOffset? RecordedAt { get; init; }

    public Signal? Signal { get; init; }

    public IReadOnlyList<SingleSale> Sales { get; init; } = [];

    public IReadOnlyList<DriverValue> Drivers { get; init; } = [];

    /// <summary>Whether it changed nothing but the stock, which the Optimizer has stored by now.</summary>
    public bool OnlyStock { get; init; }

    /// <summary>Whether it is one of many, which wait behind live updates.</summary>
    public bool IsBulk { get; init; }
}

/// <summary>A round could not be completed, and trying again would not help.</summary>
/// <param name="Reason">In words for a planner.</param>
[SentTo("gateway.failures")]
public sealed record PlanningFailed(Round Round, string Reason) : IMessage;

/// <summary>A notification has named the round's causes, so the next round may begin.</summary>
[SentTo("forecast-update.announcements")]
public sealed record RoundAnnounced(Round Round) : IMessage;
