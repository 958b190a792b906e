using MathNet.Numerics.Distributions;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// The VN2 challenge's rules: an order is on the shelf two periods later, a unit left at the end of a period costs 0.2,
/// and a lost sale costs 1. The first two periods, which no order can reach, are not scored.
/// </summary>
internal sealed class OrderingGame(Series[] series, CurrentForecasts current)
{
    public const int LeadTime = 2;
    public const double HoldingCost = 0.2, LostSaleCost = 1;

    /// <summary>
    /// About the cheapest quantile for the product's own forecast, on every set, before the reported periods. At any
    /// other, a forecast could win by a bias that only mends the rule.
    /// </summary>
    private const double Service = 0.68;

    /// <summary>What each series costs when it orders by these forecasts.</summary>
    public double[] Costs(ForecastTable means, int start, int periods) =>
        [.. series.Select((_, index) => Play(means, index, start, start + periods))];

    private double Play(ForecastTable means, int index, int start, int end)
    {
        const int OpeningPeriods = 13;
        var sales = series[index].Sales;
        var usual = sales[Math.Max(0, start - OpeningPeriods)..start].Where(units => units >= 0).DefaultIfEmpty().Average();
        var (onHand, dueNow, dueNext) = (Math.Round(usual), Math.Round(usual), Math.Round(usual));
        var cost = 0.0;
        for (var period = start; period < end; period++)
        {
            var order = period + LeadTime < end ? Order(means, index, period, onHand + dueNow, dueNext) : 0;
            var isKnown = !double.IsNaN(sales[period]);
            var left = onHand + dueNow - (isKnown ? sales[period] : 0);
            if (isKnown && period >= start + LeadTime)
                cost += left > 0 ? HoldingCost * left : -LostSaleCost * left;
            (onHand, dueNow, dueNext) = (Math.Max(0, left), dueNext, order);
        }
        return cost;
    }

    /// <summary>
    /// Orders up to a quantile of the demand of three periods, less what will be lost before the order comes.
    /// </summary>
    private double Order(ForecastTable means, int index, int origin, double onShelf, double dueNext)
    {
        var path = means.At(origin, index);
        var mean = means.Total(origin, index);
        if (!(mean > 0))
            return 0;
        var variance = 0.0;
        for (var ahead = 0; ahead < path.Length; ahead++)
            variance += current.Variance(origin, index, ahead, path[ahead]);
        var leftOnArrival = Math.Max(0, Math.Max(0, onShelf - path[0]) + dueNext - path[1]);
        var level = Quantile(mean, variance);
        return Math.Max(0, Math.Round(level - path[0] - path[1] - leftOnArrival));
    }

    private static double Quantile(double mean, double variance)
    {
        // That of a gamma, by Wilson and Hilferty (1931).
        var c = variance / (9 * mean * mean);
        return mean * Math.Pow(Math.Max(0, 1 - c + Normal.InvCDF(0, 1, Service) * Math.Sqrt(c)), 3);
    }
}
