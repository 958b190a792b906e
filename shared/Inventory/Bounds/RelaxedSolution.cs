using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>What each location of a <see cref="Relaxation"/> does on its own, in its own lots.</summary>
/// <param name="Shares">What each store hands to the warehouse, with any induced penalty.</param>
internal sealed record RelaxedSolution(
    LocationOptimum Warehouse,
    LocationOptimum[] Stores,
    CostCurve[] Shares,
    Allocation Allocation,
    CostCurve WarehouseCosts)
{
    /// <summary>Without unit costs.</summary>
    public double Cost { get; } = Warehouse.Cost + Stores.Sum(store => store.Cost);
}
