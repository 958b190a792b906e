using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>One method's totals over the replayed periods.</summary>
/// <param name="PredictedCost">The sum, over the periods, of what the levels in force cost a period on the method's own forecast.</param>
/// <param name="Served">Units of <paramref name="Demand"/> that were served from the shelf at once.</param>
/// <param name="OpeningStock">Units in the network at the start: the same for every method.</param>
/// <param name="ClosingStock">Units in the network and on order at the end, less backorders.</param>
/// <param name="RestockingCost">What ordering back to the opening stock would cost; negative where stock grew. It is not part of <see cref="Cost"/>.</param>
/// <param name="CostByPeriod">One entry for each replayed period.</param>
public sealed record MethodOutcome(
    CostSplit CostSplit,
    double PredictedCost,
    long Demand,
    long Served,
    long OpeningStock,
    long ClosingStock,
    double RestockingCost,
    IReadOnlyList<double> CostByPeriod)
{
    public double Cost => CostSplit.Total;

    /// <summary>Holding, shortage and ordering: what savings are measured on.</summary>
    public double CostWithoutPurchases => CostSplit.Holding + CostSplit.Shortage + CostSplit.Ordering;

    public double FillRate => Demand > 0 ? (double)Served / Demand : 1;

    /// <summary>Units on hand at the end of an average period, in the warehouse and the stores.</summary>
    public double MeanStock { get; init; }

    /// <summary>The same method with ever more safety stock. Empty for one that has no levels to shift.</summary>
    internal IReadOnlyList<ServiceAndCost> BySafetyStock { get; init; } = [];

    internal ServiceAndCost Figures => new(Served, Cost, CostWithoutPurchases, MeanStock);

    /// <summary>
    /// What the method would have cost and held with just so much safety stock that it served this share of demand.
    /// </summary>
    /// <returns>Null if no safety stock that was tried comes to that share.</returns>
    public (double Cost, double MeanStock)? AtFillRate(double fillRate) =>
        FiguresAt(fillRate) is { } figures ? (figures.Cost, figures.MeanStock) : null;

    /// <summary>The cost of <see cref="AtFillRate"/>, without purchases.</summary>
    public double? CostWithoutPurchasesAt(double fillRate) => FiguresAt(fillRate)?.CostWithoutPurchases;

    internal static MethodOutcome Sum(IReadOnlyList<MethodOutcome> products, int periods) => new(
        products.Aggregate(default(CostSplit), (sum, product) => sum.Plus(product.CostSplit)),
        products.Sum(product => product.PredictedCost),
        products.Sum(product => product.Demand),
        products.Sum(product => product.Served),
        products.Sum(product => product.OpeningStock),
        products.Sum(product => product.ClosingStock),
        products.Sum(product => product.RestockingCost),
        [.. Enumerable.Range(0, periods).Select(period => products.Sum(product => product.CostByPeriod[period]))])
    {
        MeanStock = products.Sum(product => product.MeanStock),
        BySafetyStock = products.Select(product => product.BySafetyStock).Aggregate((sums, product) =>
            [.. sums.Zip(product, (sum, one) => sum.Plus(one))]),
    };

    private ServiceAndCost? FiguresAt(double fillRate)
    {
        var served = Math.Round(fillRate * Demand, 6);
        if (served == Served || Demand == 0)
            return Figures;
        foreach (var (less, more) in BySafetyStock.Zip(BySafetyStock.Skip(1)))
        {
            if (less.Served < served && served <= more.Served)
                return less.Towards(more, served);
        }
        return null;
    }
}
