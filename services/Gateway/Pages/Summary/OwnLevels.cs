using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Summary;

/// <summary>The min/max by which a user orders a product now. It is only compared, and changes no plan.</summary>
[StoredIn("gateway.own-levels")]
internal sealed record OwnLevels(string Product, IReadOnlyList<LevelOverride> Levels)
{
    /// <summary>The comparison that gave <see cref="Outcome"/>.</summary>
    public string? ComparedIn { get; init; }

    public ComparedProduct? Outcome { get; init; }
}

/// <summary>A product's row in a comparison: its figures, or why it has none. Neither while it waits its turn.</summary>
internal sealed record ComparedProduct(string Product, Compared? Figures, string? Problem);
