using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// The warehouse on its own: it sets the echelon position, and a lead time later pays its own costs and the stores' shares.
/// Positions are counted in lots of <see cref="Lot"/> units.
/// </summary>
internal sealed class WarehouseProblem
{
    private readonly CostCurve ownCosts;

    /// <param name="terms">On the echelon basis.</param>
    /// <param name="demand">All stores' demand in one period.</param>
    public WarehouseProblem(LocationTerms terms, DemandTable demand, int widest)
        : this(terms.OrderCost, demand, demand.Over(terms.LeadTime), CostCurve.OfStock(terms.HoldingCost, terms.BackorderCost, demand), 1, widest)
    {
    }

    private WarehouseProblem(double orderCost, DemandTable demand, DemandTable leadTimeDemand, CostCurve ownCosts, int lot, int widest)
    {
        (this.ownCosts, LeadTimeDemand, Lot) = (ownCosts, leadTimeDemand, lot);
        Search = new CycleSearch(demand, orderCost, widest);
    }

    public int Lot { get; }

    public DemandTable LeadTimeDemand { get; }

    public CycleSearch Search { get; }

    /// <summary>The last order-up-to level found, from which the next search starts.</summary>
    public int? Guess { get; set; }

    public WarehouseProblem InLots(int lot, int widest) =>
        new(Search.OrderCost, Search.Demand.InLots(lot), LeadTimeDemand.InLots(lot), ownCosts.InLots(lot), lot, widest);

    /// <summary>The expected cost of each echelon position.</summary>
    public CostCurve Costs(Allocation allocation) => ownCosts.Plus(allocation.Costs(Lot)).After(LeadTimeDemand);

    public LocationOptimum Solve(CostCurve costs)
    {
        var optimum = Search.Solve(costs, Guess);
        Guess = optimum.Levels.OrderUpTo;
        return optimum;
    }
}
