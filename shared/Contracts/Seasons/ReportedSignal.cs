using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Contracts.Seasons;

/// <summary>One signal of a season, stored under its event's id so that it counts once.</summary>
[StoredIn("forecast-update.signals")]
public sealed record ReportedSignal(string EventId, DateTimeOffset ReceivedAt, Signal Signal);
