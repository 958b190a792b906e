using SupplyChain.Contracts;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Where a season stands after its latest round.</summary>
/// <param name="Version">Counts its second orders.</param>
/// <param name="Orders">From the latest round that succeeded, as is <paramref name="Outcome"/>.</param>
/// <param name="Problem">Why the latest round failed, if it did.</param>
[StoredIn("gateway.seasons")]
internal sealed record SeasonPlan(long Round, DateTimeOffset UpdatedAt, long Version, SeasonOrders? Orders, SeasonOutcome? Outcome, string? Problem = null);
