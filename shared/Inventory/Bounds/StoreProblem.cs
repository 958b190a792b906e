using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// One store on its own, with an unlimited supply. It hands a share φ of its holding and backorder costs G
/// to the warehouse, and runs on the rest, G − φ. Positions are counted in lots of <see cref="Lot"/> units.
/// </summary>
internal sealed class StoreProblem
{
    /// <param name="terms">On the echelon basis.</param>
    public StoreProblem(LocationTerms terms, DemandTable demand, int widest)
        : this(terms.OrderCost, demand, CostsOf(terms, demand), 1, widest)
    {
    }

    private StoreProblem(double orderCost, DemandTable demand, CostCurve costs, int lot, int widest)
    {
        (Costs, Lot) = (costs, lot);
        Search = new CycleSearch(demand, orderCost, widest);
    }

    public int Lot { get; }

    public CostCurve Costs { get; }

    public CycleSearch Search { get; }

    /// <summary>The last order-up-to level found, from which the next search starts.</summary>
    public int? Guess { get; set; }

    /// <summary>G: the expected holding and backorder cost of each position, a lead time later.</summary>
    public static CostCurve CostsOf(LocationTerms terms, DemandTable demand) =>
        CostCurve.OfStock(terms.HoldingCost, terms.BackorderCost, demand.OverLeadTime(terms, 1));

    public StoreProblem InLots(int lot, int widest) => new(Search.OrderCost, Search.Demand.InLots(lot), Costs.InLots(lot), lot, widest);

    /// <summary>The share that makes the store pay a flat price for each unit of its position.</summary>
    public CostCurve FlatShare(double price) =>
        new(Costs.First, [-price * Lot * Costs.First], -price * Lot, -price * Lot);

    public LocationOptimum Solve(CostCurve share)
    {
        var optimum = Search.Solve(Costs.Plus(share, -1), Guess);
        Guess = optimum.Levels.OrderUpTo;
        return optimum;
    }

    /// <summary>
    /// Adds the induced penalty to a share. The store never stays at or below its reorder point, so all that it
    /// would pay there beyond its average can go to the warehouse without lowering that average.
    /// </summary>
    public CostCurve WithInducedPenalty(CostCurve share, LocationOptimum optimum)
    {
        // Starting the penalty higher is weaker but still valid, and keeps the table short.
        var reorderPoint = Math.Max(optimum.Levels.ReorderPoint, Costs.First - Search.Widest);
        var first = Math.Min(Costs.First, reorderPoint);
        var values = new double[Math.Max(share.Last, reorderPoint + 1) - first + 1];
        for (var i = 0; i < values.Length; i++)
            values[i] = first + i <= reorderPoint ? Costs[first + i] - optimum.Cost : share[first + i];
        return new CostCurve(first, values, Costs.LeftSlope, share.RightSlope);
    }
}
