using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>
/// When to order from a supplier, and each product's levels, with the certificate. Costs are for one period.
/// </summary>
/// <param name="Interval">Orders are placed once in this many periods. The products' levels hold only under that.</param>
/// <param name="Cost">Of all products, and the supplier's order cost.</param>
/// <param name="Orders">The share of the periods in which anything is ordered.</param>
/// <param name="LowerBound">A cost that no policy of any kind can go below; null when no bound is valid.</param>
public sealed record SupplierResult(
    int Interval,
    Estimate Cost,
    double Orders,
    double? LowerBound,
    string? NoBoundReason,
    IReadOnlyList<PlannedProduct> Products)
{
    /// <summary>
    /// Cost over lower bound, less 1: the most that any other policy could still save, up to the cost's error.
    /// </summary>
    public double? Gap => Planning.Savings.Gap(Cost.Mean, LowerBound);
}

/// <param name="Report">Without the supplier's order cost.</param>
public sealed record PlannedProduct(string Product, Policy Policy, SimulationReport Report);
