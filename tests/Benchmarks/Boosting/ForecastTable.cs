namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// A figure for each origin, series and period ahead. An origin is the first period that its forecast has not seen,
/// and is 0 periods ahead. NaN is no forecast.
/// </summary>
internal sealed class ForecastTable
{
    /// <summary>An order under VN2's rules must last through this many periods.</summary>
    public const int Horizon = 3;

    private readonly double[] values;

    public ForecastTable(int origins, int seriesCount)
    {
        (Origins, SeriesCount) = (origins, seriesCount);
        values = new double[origins * seriesCount * Horizon];
        Array.Fill(values, double.NaN);
    }

    public int Origins { get; }

    public int SeriesCount { get; }

    /// <summary>The last origin whose whole horizon lies in the history.</summary>
    public int LastOrigin => Origins - Horizon;

    public Span<double> At(int origin, int series) => values.AsSpan((origin * SeriesCount + series) * Horizon, Horizon);

    public double Total(int origin, int series)
    {
        var total = 0.0;
        foreach (var value in At(origin, series))
            total += value;
        return total;
    }

    /// <summary>From an origin on, each figure replaced by a function of its origin, series and period ahead.</summary>
    public ForecastTable Map(int firstOrigin, Func<int, int, int, double> replacement)
    {
        var table = new ForecastTable(Origins, SeriesCount);
        for (var origin = firstOrigin; origin <= LastOrigin; origin++)
        {
            for (var series = 0; series < SeriesCount; series++)
            {
                for (var ahead = 0; ahead < Horizon; ahead++)
                {
                    // A gap in either forecast leaves this one, so that all are compared on the same cases.
                    var own = At(origin, series)[ahead];
                    var other = double.IsNaN(own) ? own : replacement(origin, series, ahead);
                    table.At(origin, series)[ahead] = double.IsNaN(other) ? own : other;
                }
            }
        }
        return table;
    }
}
