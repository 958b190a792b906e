using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// A few large sales are as much luck as a few close together. So the size of a sparse series' sales is drawn towards that
/// of the other sparse series, but not far, because they may be counted in other units.
/// </summary>
internal static class SaleSizes
{
    /// <summary>The median over the series that sell in half their periods or fewer; null if there are too few.</summary>
    public static double? Usual(IEnumerable<double[]> stores)
    {
        const int LeastSeries = 30;
        var sizes = stores.Where(demand => demand.AsSpan().Count(0.0) >= Sales(demand).Length)
            .Select(Sales)
            .Where(sales => sales.Length > 0)
            .Select(sales => sales.Average())
            .ToList();
        return sizes.Count >= LeastSeries ? sizes.Median() : null;
    }

    /// <summary>The factor on a store's level.</summary>
    /// <param name="sparseness">Its <see cref="Sparseness.Degree"/>.</param>
    public static double Correction(double[] demand, double sparseness, SalesPatterns patterns)
    {
        if (patterns.SparseSaleSize is not { } usual || Sales(demand) is not [_, ..] sales)
            return 1;
        var (most, worth) = (patterns.Options.MostSizeCorrection, patterns.Options.SaleSizeWorth);
        return Math.Clamp(Math.Pow(usual / sales.Average(), sparseness * worth / (sales.Length + worth)), 1 / most, most);
    }

    private static double[] Sales(double[] demand) => Array.FindAll(demand, units => units > 0);
}
