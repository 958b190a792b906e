namespace SupplyChain.Inventory.Networks;

/// <summary>The lead time, costs and ordering rules of a warehouse or a store. A <see cref="Network"/> checks them.</summary>
/// <param name="LeadTime">Periods from order to arrival. 0 is at once.</param>
/// <param name="OrderCost">For each order or shipment, whatever its size.</param>
/// <param name="HoldingCost">For each unit in stock at the end of a period.</param>
/// <param name="BackorderCost">
/// For each unit backordered at the end of a period or, with lost sales, for each unit lost.
/// A warehouse has one only on the echelon basis.
/// </param>
public sealed record LocationTerms(int LeadTime, double OrderCost, double HoldingCost, double BackorderCost = 0)
{
    /// <summary>Stands in the warehouse's place where each store orders from a supplier that always delivers.</summary>
    public static LocationTerms NoWarehouse { get; } = new(0, 0, 0) { IsAbsent = true };

    /// <summary>Whether this is <see cref="NoWarehouse"/>.</summary>
    public bool IsAbsent { get; init; }

    /// <summary>For each unit ordered or shipped.</summary>
    public double UnitCost { get; init; }

    /// <summary>Orders are rounded up to a multiple of this.</summary>
    public int CasePack { get; init; } = 1;

    /// <summary>Smaller orders are raised to this.</summary>
    public int MinimumOrder { get; init; }

    /// <summary>The share of a store's demand to serve from the shelf, in place of a backorder cost.</summary>
    public double? FillRateTarget { get; init; }

    /// <summary>What is ordered to cover a need above 0: at least the minimum, in whole packs.</summary>
    public int OrderFor(int need) => (Math.Max(need, MinimumOrder) + CasePack - 1) / CasePack * CasePack;

    internal bool RoundsOrders => CasePack > 1 || MinimumOrder > 1;
}
