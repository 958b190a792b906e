namespace SupplyChain.Contracts.Rounds;

/// <summary>An event that no notification has named yet. It stays until one has, whatever becomes of a round.</summary>
/// <param name="TraceParent">Lets the round that takes it up go on in its trace.</param>
[StoredIn("forecast-update.waiting")]
public sealed record WaitingEvent(EventAccepted Event, DateTimeOffset Since, string? TraceParent);
