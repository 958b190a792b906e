using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>Adds up the errors of forecasts that were made so many periods ahead.</summary>
internal sealed class AccuracyTally(int periodsAhead)
{
    private const int Methods = 3;

    private readonly (double Absolute, double Square, double Signed)[] errors = new (double, double, double)[Methods];
    private long figures;
    private double sold;
    private double inBand;

    public static AccuracyTally[] NearAndFar() => [new(1), new(4)];

    /// <summary>All products together, for each distance at which any figure was forecast.</summary>
    public static List<ForecastAccuracy> Sum(IEnumerable<AccuracyTally[]> products)
    {
        var totals = NearAndFar();
        foreach (var (total, tally) in products.SelectMany(totals.Zip))
            total.Add(tally);
        return [.. totals.Where(total => total.sold > 0).Select(total => total.Result())];
    }

    /// <param name="product">With all its sales, of which the forecast saw those of <paramref name="known"/>.</param>
    public void Add(Forecast forecast, SalesHistory known, ProductSales product)
    {
        var (today, sales) = (known.Periods.Count, product.Stores.ToDictionary(store => store.Id));
        var period = today + periodsAhead - 1;
        var cycle = new SalesCalendar(known).Cycles is [var shortest, ..] ? shortest.Periods : 0;
        foreach (var (index, store) in (forecast.Network?.Stores ?? []).Select(store => sales[store.Id]).Index())
        {
            var units = store.Units.Span;
            var latest = MovingAverage.Latest(store.Units[..today]);
            var wasEmpty = period < store.OutOfStock.Length && store.OutOfStock.Span[period];
            if (period >= units.Length || !double.IsFinite(units[period]) || wasEmpty || latest.Count == 0)
                continue;

            var band = forecast.BandAt(periodsAhead, index);
            var cycleBefore = period - cycle is >= 0 and var before && before < today ? units[before] : double.NaN;
            var naive = double.IsFinite(cycleBefore) ? Math.Max(0, cycleBefore) : latest[^1];
            var actual = Math.Max(0, units[period]);
            (figures, sold) = (figures + 1, sold + actual);
            inBand += new CountDistribution(band.Mean, band.Variance).Holds(actual, BandScale.Tail);
            foreach (var (method, mean) in new[] { band.Mean, naive, latest.Average() }.Index())
                AddError(method, (Math.Abs(mean - actual), (mean - actual) * (mean - actual), mean - actual));
        }
    }

    private void Add(AccuracyTally other)
    {
        (figures, sold, inBand) = (figures + other.figures, sold + other.sold, inBand + other.inBand);
        for (var method = 0; method < Methods; method++)
            AddError(method, other.errors[method]);
    }

    private void AddError(int method, (double Absolute, double Square, double Signed) error)
    {
        ref var sum = ref errors[method];
        sum = (sum.Absolute + error.Absolute, sum.Square + error.Square, sum.Signed + error.Signed);
    }

    private ForecastAccuracy Result()
    {
        var scores = Array.ConvertAll(
            errors,
            sum => new ForecastScore(sum.Absolute / sold, Math.Sqrt(sum.Square * figures) / sold, sum.Signed / sold));
        return new ForecastAccuracy(periodsAhead, figures, scores[0], scores[1], scores[2], inBand / figures);
    }
}
