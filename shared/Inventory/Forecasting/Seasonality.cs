namespace SupplyChain.Inventory.Forecasting;

/// <summary>How far sales run above or below their trend at each place of one cycle, as far as that repeats.</summary>
internal sealed class Seasonality
{
    /// <summary>Older cycles are forgotten, which matters only for weekdays.</summary>
    private const int MostCycles = 52;

    private const double LeastFactor = 0.02;

    private readonly ForecastOptions options;
    private readonly Cycle cycle;
    private readonly double[] departures;
    private readonly List<int>[] periodsByPlace;
    private readonly double repeatability;

    public Seasonality(Cycle cycle, SalesAgainstTrend sales, ForecastOptions options)
    {
        (this.cycle, this.options) = (cycle, options);
        departures = sales.Departures();
        periodsByPlace = [.. Enumerable.Range(0, cycle.Places).Select(_ => new List<int>())];
        for (var period = Math.Max(0, departures.Length - MostCycles * cycle.Periods); period < departures.Length; period++)
        {
            if (!double.IsNaN(departures[period]))
                periodsByPlace[cycle.PlaceOf(period)].Add(period);
        }
        LimitPlacesSeenOnce();
        // The latest week may lack a holiday that is only a week late, so it can speak for the season but not against it.
        repeatability = cycle.Periods == SalesCalendar.Weeks
            ? Math.Max(RepeatabilityOfWeeks(departures), RepeatabilityOfWeeks([.. departures.SkipLast(1)]))
            : Repeatability(departures, overlap: 1);
    }

    /// <summary>A factor for each place, from all cycles.</summary>
    public double[] Factors() => [.. periodsByPlace.Select(periods => Factor(periods, repeatability))];

    /// <summary>
    /// Factors that give a doubtful season the benefit of the doubt. A departure seen once is expected back shrunk by the
    /// repeatability, but departures that do repeat are typically smaller than those seen by only its root.
    /// </summary>
    public double[] PossibleFactors() => [.. periodsByPlace.Select(periods => Factor(periods, Math.Sqrt(repeatability)))];

    /// <summary>A period's factor from the other cycles only, so that past errors are as large as future ones will be.</summary>
    public double FactorAt(int period) => repeatability == 0
        ? 1
        : Factor(periodsByPlace[cycle.PlaceOf(period)].Where(other => period >= departures.Length || InDifferentCycles(period, other)), repeatability);

    /// <summary>The mean departure, shrunk by its reliability (Spearman and Brown, 1910).</summary>
    private double Factor(IEnumerable<int> periods, double belief)
    {
        double count = 0, sum = 0;
        foreach (var period in periods)
            (count, sum) = (count + 1, sum + departures[period]);
        return count == 0 ? 1 : Math.Max(LeastFactor, 1 + belief * sum / (1 + (count - 1) * belief));
    }

    private void LimitPlacesSeenOnce()
    {
        var again = periodsByPlace.Where(SeenAgain).SelectMany(periods => periods, (_, period) => departures[period]).DefaultIfEmpty().Max();
        foreach (var period in periodsByPlace.Where(periods => !SeenAgain(periods)).SelectMany(periods => periods))
            departures[period] = Math.Min(departures[period], options.MostWhenSeenOnce * (1 + again) - 1);

        bool SeenAgain(List<int> periods) => periods.Count > 1 && InDifferentCycles(periods[0], periods[^1]);
    }

    /// <summary>For two periods at one place, which may also be neighbours within a cycle.</summary>
    private bool InDifferentCycles(int one, int other) => Math.Abs(other - one) > cycle.Periods / 2;

    /// <summary>Holidays move by a week from year to year, which hides a sharp peak's return unless weeks are taken three together.</summary>
    private double RepeatabilityOfWeeks(double[] weeks) =>
        Math.Max(Repeatability(weeks, overlap: 1), Repeatability([.. weeks.Select((_, week) => ThreeTogether(weeks, week))], overlap: 2));

    private static double ThreeTogether(double[] weeks, int week) =>
        weeks[Math.Max(0, week - 1)..Math.Min(weeks.Length, week + 2)].Where(double.IsFinite).DefaultIfEmpty().Average();

    /// <summary>The correlation between departures at the same place of different cycles.</summary>
    /// <param name="values">By period. Later periods are left out.</param>
    /// <param name="overlap">How many neighbouring values amount to one independent one.</param>
    private double Repeatability(double[] values, double overlap)
    {
        double sum = 0, products = 0, squares = 0, pairs = 0;
        foreach (var periods in periodsByPlace)
        {
            for (var i = 0; i < periods.Count; i++)
            {
                for (var j = i + 1; j < periods.Count && periods[j] < values.Length; j++)
                {
                    if (!InDifferentCycles(periods[i], periods[j]))
                        continue;
                    var (one, other) = (values[periods[i]], values[periods[j]]);
                    (sum, products, squares, pairs) = (sum + (one + other) / 2, products + one * other, squares + (one * one + other * other) / 2, pairs + 1);
                }
            }
        }
        // A peak at a place without a pair puts all the pairs below the trend alike, which is no sign that anything repeats.
        var shared = sum * sum / pairs;
        if (pairs < cycle.Places / 3.0 || squares - shared < 1e-9)
            return 0;
        var correlation = (products - shared) / (squares - shared);
        var standardError = (1 - correlation * correlation) / Math.Sqrt(pairs / overlap);
        return Math.Clamp(correlation - options.SeasonScepticism * standardError, 0, 1);
    }
}
