namespace SupplyChain.Benchmarks.Boosting;

/// <summary>The mean of the known values in any span of periods, in constant time.</summary>
internal sealed class RunningMean
{
    private readonly List<(double Sum, int Count)> totals = [(0, 0)];

    public RunningMean(IEnumerable<double> values)
    {
        foreach (var value in values)
            totals.Add(double.IsNaN(value) ? totals[^1] : (totals[^1].Sum + value, totals[^1].Count + 1));
    }

    /// <summary>Of the mean, period by period, of several series' known values.</summary>
    public static RunningMean Across(double[][] series) => new(series[0].Select((_, period) =>
        series.Select(values => values[period]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average()));

    /// <summary>Over so many periods before <paramref name="end"/>. NaN if none of them is known.</summary>
    public double Before(int end, int periods)
    {
        var (first, last) = (totals[Math.Max(0, end - periods)], totals[Math.Max(0, end)]);
        return (last.Sum - first.Sum) / (last.Count - first.Count);
    }
}
