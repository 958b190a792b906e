namespace SupplyChain.Contracts.Rounds;

/// <summary>An event of a bulk change. It is held, and then released for as long as its round is being worked on.</summary>
[StoredIn("forecast-update.backlog")]
public sealed record BacklogEntry(EventAccepted Event, string? TraceParent);
