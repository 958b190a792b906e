using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Western Easter moves by up to five weeks, so a season by week of the year blurs it. It is a driver of every product
/// whose sales have stood out at each Easter so far. Other holidays are given as drivers.
/// </summary>
internal static class Easter
{
    public const string Name = "Easter";

    /// <summary>In usual departures of a period from those around it.</summary>
    private const double StandingOut = 4;

    /// <summary>The first and last day of each stretch that has an effect of its own, counted from Easter Sunday.</summary>
    private static readonly (int From, int Until)[] Stretches =
        [(-13, -7), (-6, -4), (-3, -3), (-2, -2), (-1, -1), (0, 0), (1, 1)];

    /// <summary>The weeks, before and after, that a period is compared with.</summary>
    private static readonly int[] WeeksAround = [-6, -5, -4, -3, 2, 3, 4, 5];

    /// <summary>The anonymous Gregorian algorithm (Meeus, 1991), in its letters.</summary>
    public static DateOnly SundayOf(int year)
    {
        var (a, b, c) = (year % 19, year / 100, year % 100);
        var h = (19 * a + b - b / 4 - (b - (b + 8) / 25 + 1) / 3 + 15) % 30;
        var l = (32 + 2 * (b % 4) + 2 * (c / 4) - h - c % 4) % 7;
        var m = (a + 11 * h + 22 * l) / 451;
        return new DateOnly(year, 3, 22).AddDays(h + l - 7 * m);
    }

    public static IEnumerable<DriverTerm> TermsFor(ProductDemand demand, SalesCalendar calendar, ForecastOptions options)
    {
        const int YearsAhead = 3;
        if (calendar.Years is not var (firstYear, lastYear))
            return [];
        var years = Enumerable.Range(firstYear, lastYear + YearsAhead - firstYear + 1);
        IEnumerable<int> PeriodsOf(int day) => years
            .Select(year => calendar.Find(PeriodCalendar.NameOf(SundayOf(year).AddDays(day))) ?? -1)
            .Where(period => period >= 0);

        var departures = Departures(demand, calendar.PeriodsInWeek);
        if (!StandsOut(departures, PeriodsOf(-1)) && !StandsOut(departures, PeriodsOf(0)))
            return [];
        return Stretches.Select(stretch =>
        {
            var periods = Enumerable.Range(stretch.From, stretch.Until - stretch.From + 1).SelectMany(PeriodsOf).ToList();
            var days = new double[periods.DefaultIfEmpty().Max() + 1];
            periods.ForEach(period => days[period]++);
            var name = $"{Name}, day {stretch.From} to {stretch.Until}";
            return new DriverTerm(name, [.. demand.Stores.Select(_ => days)], options.EffectDeviation) { IsOwn = true };
        });
    }

    private static bool StandsOut(double[] departures, IEnumerable<int> periods)
    {
        var seen = periods.Where(period => period < departures.Length).Select(period => departures[period]);
        List<double> atEaster = [.. seen.Where(double.IsFinite)];
        if (atEaster.Count < 2)
            return false;

        // The root of a Poisson count deviates by about a half.
        var clear = StandingOut * Math.Max(0.35, departures.Where(double.IsFinite).Select(Math.Abs).Median());
        return atEaster.TrueForAll(departure => departure > clear) || atEaster.TrueForAll(departure => departure < -clear);
    }

    /// <summary>By period: the root of the stores' total, less the median of those in the weeks around it.</summary>
    private static double[] Departures(ProductDemand demand, int week)
    {
        var roots = new double[demand.Periods];
        for (var period = 0; period < roots.Length; period++)
        {
            double units = 0, stores = 0;
            foreach (var store in demand.Stores)
                (units, stores) = store[period] >= 0 ? (units + store[period], stores + 1) : (units, stores);
            roots[period] = Math.Sqrt(units / stores * demand.Stores.Count);
        }

        var departures = new double[roots.Length];
        Span<double> around = stackalloc double[WeeksAround.Length];
        for (var period = 0; period < roots.Length; period++)
        {
            var known = 0;
            foreach (var weeks in WeeksAround)
            {
                if (period + weeks * week is >= 0 and var other && other < roots.Length && roots[other] >= 0)
                    around[known++] = roots[other];
            }
            around[..known].Sort();
            departures[period] = known > 0 ? roots[period] - around[known / 2] : double.NaN;
        }
        return departures;
    }
}
