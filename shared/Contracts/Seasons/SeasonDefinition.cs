using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Contracts.Seasons;

/// <param name="Revision">Rises with every change.</param>
[StoredIn("gateway.season-definitions")]
public sealed record SeasonDefinition(string Id, Season Season, long Revision);
