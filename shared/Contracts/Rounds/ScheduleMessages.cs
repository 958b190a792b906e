namespace SupplyChain.Contracts.Rounds;

/// <summary>Events are waiting for the round that follows <paramref name="After"/>.</summary>
[SentTo("forecast-update.rounds")]
public sealed record RoundDue(Subject Subject, long After) : IMessage;

/// <summary>Somebody asks that every stalled round which began before this time is started again.</summary>
[SentTo("forecast-update.restarts")]
public sealed record RestartRequested(DateTimeOffset Time) : IMessage;
