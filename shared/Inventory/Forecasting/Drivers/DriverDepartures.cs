using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// One driver of one product in each store, as departures from its usual value. A period without a row has 0.
/// </summary>
/// <param name="ByStore">A price is the logarithm of the regular price over it, so a cut is above 0.</param>
/// <param name="Usual">A number's usual value.</param>
/// <param name="Planned">How many periods from the first have rows, in any store.</param>
internal sealed record DriverDepartures(string Name, DriverKind Kind, double[][] ByStore, double Usual, int Planned)
{
    public static List<DriverDepartures> Of(
        IEnumerable<DriverSeries> drivers, IReadOnlyList<string> stores, SalesCalendar calendar, ForecastOptions options)
    {
        var byName = drivers.GroupBy(series => series.Name).OrderBy(named => named.Key, StringComparer.Ordinal);
        return [.. byName.Select(named => Of([.. named], stores, calendar, options))];
    }

    /// <summary>The mean over the stores, by period.</summary>
    public double[] Mean()
    {
        var mean = new double[ByStore.Max(values => values.Length)];
        foreach (var values in ByStore)
        {
            for (var period = 0; period < values.Length; period++)
                mean[period] += values[period] / ByStore.Length;
        }
        return mean;
    }

    private static DriverDepartures Of(
        List<DriverSeries> named, IReadOnlyList<string> stores, SalesCalendar calendar, ForecastOptions options)
    {
        var (name, kind) = (named[0].Name, named[0].Kind);
        var byStore = named.ToLookup(series => series.Store, series => series.Values);
        var general = Overlaid([], byStore[null]);
        double[][] values = [.. stores.Select(store => Overlaid(general, byStore[store]))];
        var planned = values.Max(own => Array.FindLastIndex(own, double.IsFinite) + 1);
        var usual = kind == DriverKind.Price ? 0 : UsualNumber([.. values.Distinct()], calendar.Periods);

        // Stores without rows of their own share one array.
        var departures = values.Distinct().ToDictionary(
            own => own,
            own => kind == DriverKind.Price
                ? Discounts(own, calendar, options)
                : Array.ConvertAll(own, value => double.IsFinite(value) ? value - usual : 0));
        return new DriverDepartures(name, kind, [.. values.Select(own => departures[own])], usual, planned);
    }

    private static double[] Overlaid(double[] under, IEnumerable<ReadOnlyMemory<double>> layers) => layers.Aggregate(
        under,
        (below, layer) =>
        {
            var values = new double[Math.Max(below.Length, layer.Length)];
            for (var period = 0; period < values.Length; period++)
            {
                var own = period < layer.Length ? layer.Span[period] : double.NaN;
                values[period] = double.IsFinite(own) ? own : period < below.Length ? below[period] : double.NaN;
            }
            return values;
        });

    /// <summary>
    /// 0 for a flag, a share, or a table that lists only events. For a measure such as temperature, the median.
    /// </summary>
    private static double UsualNumber(List<double[]> series, int periods)
    {
        List<double> past = [.. series.SelectMany(values => values.Take(periods)).Where(double.IsFinite)];
        var isMeasure = past.Count > series.Count(values => values.Length > 0) * periods / 2
            && past.Count(value => value == 0) < past.Count / 4
            && past.Exists(value => value is < 0 or > 1);
        return isMeasure ? past.Median() : 0;
    }

    private static double[] Discounts(double[] prices, SalesCalendar calendar, ForecastOptions options)
    {
        var window = options.RegularPricePeriods * calendar.PeriodsInWeek;
        var latest = prices.Take(calendar.Periods).Where(price => price > 0).TakeLast(window).ToList();
        var regular = (latest.Count > 0 ? latest : prices.Where(price => price > 0)).Quantile(options.RegularPriceQuantile);
        return Array.ConvertAll(prices, price => price > 0 ? Math.Log(regular / price) : 0);
    }
}
