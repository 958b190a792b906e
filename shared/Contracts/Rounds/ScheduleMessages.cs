namespace SupplyChain.Contracts.Rounds;

/// <summary>Events are waiting for the round that follows <paramref name="After"/>.</summary>
[SentTo("forecast-update.rounds")]
public sealed record RoundDue(Subject Subject, long After) : IMessage;

/// <summary>Somebody asks that every stalled round which began before this time is started again.</summary>
[SentTo("forecast-update.restarts")]
public sealed record RestartRequested(DateTimeOffset Time) : IMessage;

/// <summary>A bulk round waits for its supplier's decision, and so makes room for those of the other products.</summary>
[SentTo("forecast-update.parkings")]
public sealed record RoundParked(Subject Subject, long Number) : IMessage;
