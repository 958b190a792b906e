using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>Levels for each period, with their certificate. Costs are averages a period, on random numbers that the search never saw.</summary>
/// <param name="Periods">The levels to follow, from the first period on.</param>
/// <param name="Bound">What no policy of any kind can go below from the same opening stock, or why that is not known.</param>
/// <param name="Constant">The cheapest levels found that never change. They too stop ordering once an order would come too late.</param>
public sealed record HorizonResult(IReadOnlyList<PeriodLevels> Periods, Rationing Rationing, SimulationReport Report, BoundResult Bound, Alternative Constant)
{
    /// <summary>Cost over lower bound, less 1: the most that any other policy could still save, up to the cost's error.</summary>
    public double? Gap => AsPlan.Gap;

    /// <summary>The share of the constant policy's cost that is saved.</summary>
    public double Saving => AsPlan.Saving;

    private PlanResult AsPlan => new(Constant.Policy, Report, Bound.LowerBound, Bound.NoBoundReason, Constant);
}

/// <summary>One period's pairs. A location has none, and orders nothing, once its order would come too late to be of use.</summary>
/// <param name="Warehouse">Applies to the echelon position.</param>
/// <param name="Stores">In the network's order.</param>
public sealed record PeriodLevels(Levels? Warehouse, IReadOnlyList<Levels?> Stores);
