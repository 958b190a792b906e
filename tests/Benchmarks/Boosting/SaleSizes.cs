using MathNet.Numerics.Statistics;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// The control, without trees. A sparse series' few sales say little about how large its next will be, so their size is
/// drawn towards that of other sparse series.
/// </summary>
internal static class SaleSizes
{
    /// <summary>How many of a series' own sales the other series are worth.</summary>
    private const double PooledWorth = 1;

    public static ForecastTable Pooled(Series[] series, ForecastTable current, int firstOrigin)
    {
        double[][] factors = [.. Enumerable.Range(0, current.Origins).Select(origin => Factors(series, origin))];
        return current.Map(firstOrigin, (origin, index, ahead) => current.At(origin, index)[ahead] * factors[origin][index]);
    }

    /// <summary>NaN for a series that has not sold yet.</summary>
    private static double[] Factors(Series[] series, int origin)
    {
        var pasts = Array.ConvertAll(series, each => PastOf(each.Demand[..origin]));
        var usualSize = pasts.Where(past => past.Sales > 0 && past.Sparseness == 1).Select(past => past.Size).Median();
        return Array.ConvertAll(
            pasts, past => Math.Pow(usualSize / past.Size, past.Sparseness * PooledWorth / (past.Sales + PooledWorth)));
    }

    /// <summary>Sparseness is 0 for a series that always sells, and 1 for one that sells half of the time or less.</summary>
    private static (int Sales, double Size, double Sparseness) PastOf(double[] demand)
    {
        var sales = demand.Count(units => units > 0);
        var sellingShare = (double)sales / demand.Count(units => units >= 0);
        return (sales, demand.Where(units => units > 0).Sum() / sales, Math.Min(1, 2 * (1 - sellingShare)));
    }
}
