using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// What products have in common, which steadies the forecast of one whose own history is short or sparse. It is about a
/// hundred numbers that round-trip as JSON: learn it once from a whole history, and reuse it for each product and update.
/// </summary>
public sealed record SalesPatterns
{
    /// <summary>With fewer products than this, a common season would be little more than each product's own noise.</summary>
    private const int ProductsForSeason = 5;

    /// <summary>Nothing learned: each product is forecast from its own sales.</summary>
    public static SalesPatterns None { get; } = new();

    /// <summary>Seasonal factors for each cycle of the calendar: by weekday, or by week or month of the year.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Seasons { get; init; } = [];

    /// <summary>The mean products of the errors of the simple forecasts that are blended, row by row.</summary>
    public IReadOnlyList<double> ErrorProducts { get; init; } = [];

    /// <summary>How large forecast errors usually are, against what the volume alone suggests.</summary>
    public double Dispersion { get; init; } = 1;

    /// <summary>The factor by which freak periods usually raise the variance of forecast errors; null leaves each store its own.</summary>
    public double? FreakLoading { get; init; }

    /// <summary>How often a period without a sale is followed by one with; null where that is not known.</summary>
    public double? SellingChance { get; init; }

    /// <summary>What sparse series lately sold over what was forecast for them: their common trend, which none shows alone.</summary>
    public double SparseDrift { get; init; } = 1;

    /// <summary>Learns from every product of a history, in time proportional to its size.</summary>
    public static SalesPatterns Learn(SalesHistory history)
    {
        var calendar = new SalesCalendar(history);
        var products = history.Products
            .Where(product => product.Stores.All(store => store.Units.Length == history.Periods.Count))
            .Select(product => ProductDemand.From(product, history.Periods))
            .Where(demand => demand.NoForecastReason is null)
            .ToList();

        var patterns = new SalesPatterns { SellingChance = Sparseness.SellingChance(products.SelectMany(product => product.Stores)) };
        foreach (var cycle in products.Count >= ProductsForSeason ? calendar.Cycles : [])
        {
            var sales = new SalesAgainstTrend(history.Periods.Count, cycle);
            var known = patterns.SeasonOn(calendar, history.Periods.Count);
            foreach (var store in products.SelectMany(product => product.Stores))
                sales.Add(store, known, balanced: true);
            patterns = patterns with { Seasons = [.. patterns.Seasons, new Seasonality(cycle, sales).Factors()] };
        }

        var errors = new Blend();
        List<(ErrorRecord Record, double Weight)> records = [];
        List<(double Actual, double Expected)> sparse = [];
        foreach (var product in products)
        {
            var model = new ProductModel(product, calendar, patterns);
            errors.Add(model.Errors);
            records.AddRange(Spread.OwnRecords(model));
            sparse.AddRange(model.LatestSparseOutcomes());
        }
        return patterns with
        {
            ErrorProducts = errors.MeanProducts(),
            Dispersion = records.Count > 0 ? records.Select(own => own.Record.Dispersion).Median() : 1,
            FreakLoading = Spread.FreakLoading(records),
            SparseDrift = Drift(sparse),
        };
    }

    /// <summary>The common seasonal factor of each of a calendar's first periods.</summary>
    internal double[] SeasonOn(SalesCalendar calendar, int periods) => [.. Enumerable.Range(0, periods).Select(period => SeasonAt(calendar, period))];

    internal double SeasonAt(SalesCalendar calendar, int period)
    {
        var factor = 1.0;
        for (var i = 0; i < Math.Min(Seasons.Count, calendar.Cycles.Count); i++)
        {
            if (Seasons[i].Count == calendar.Cycles[i].Places)
                factor *= Seasons[i][calendar.Cycles[i].PlaceOf(period)];
        }
        return factor;
    }

    /// <summary>Actual over expected, drawn towards 1 where there is little to go on, and kept within what a trend can explain.</summary>
    private static double Drift(List<(double Actual, double Expected)> outcomes)
    {
        const double NoDriftWorth = 100;
        return Math.Clamp((NoDriftWorth + outcomes.Sum(outcome => outcome.Actual)) / (NoDriftWorth + outcomes.Sum(outcome => outcome.Expected)), 2.0 / 3, 1.5);
    }
}
