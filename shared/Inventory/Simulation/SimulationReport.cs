namespace SupplyChain.Inventory.Simulation;

/// <summary>What a policy costs and achieves in the long run. Every figure is an average a period.</summary>
/// <param name="FillRate">The share of all demand that is served from the shelf at once.</param>
public sealed record SimulationReport(
    Estimate Cost,
    CostSplit CostSplit,
    double FillRate,
    LocationReport Warehouse,
    IReadOnlyList<LocationReport> Stores)
{
    /// <summary>False for direct supply, where <see cref="Warehouse"/> means nothing.</summary>
    public bool HasWarehouse { get; init; } = true;

    /// <summary>The warehouse, if there is one, and then the stores.</summary>
    public IEnumerable<LocationReport> Locations() => HasWarehouse ? Stores.Prepend(Warehouse) : Stores;
}

/// <summary>One location's part of a <see cref="SimulationReport"/>, with costs on the network's own basis.</summary>
/// <param name="Id">The store's id; <c>warehouse</c> for the warehouse.</param>
/// <param name="OnHand">Units in the building at the end of a period.</param>
/// <param name="Backorders">Units backordered at the end of a period, or lost in it. 0 for the warehouse.</param>
/// <param name="Orders">Orders placed, or shipments sent to the store.</param>
/// <param name="FillRate">A store's share of demand served at once. Null for the warehouse.</param>
public sealed record LocationReport(string Id, CostSplit CostSplit, double OnHand, double Backorders, double Orders, double? FillRate);

/// <summary>A cost by its causes.</summary>
/// <param name="Shortage">Backorders or lost sales.</param>
/// <param name="Purchase">Unit costs.</param>
public readonly record struct CostSplit(double Holding, double Shortage, double Ordering, double Purchase)
{
    public double Total => Holding + Shortage + Ordering + Purchase;

    public CostSplit Plus(CostSplit other) =>
        new(Holding + other.Holding, Shortage + other.Shortage, Ordering + other.Ordering, Purchase + other.Purchase);
}
