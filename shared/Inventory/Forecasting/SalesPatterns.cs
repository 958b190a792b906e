using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// What products have in common, which steadies the forecast of one whose own history is short or sparse. It is under two
/// hundred numbers that round-trip as JSON: learn it once from a whole history, and reuse it for each product and update.
/// </summary>
public sealed record SalesPatterns
{
    /// <summary>With fewer products than this, a common season would be little more than each product's own noise.</summary>
    private const int ProductsForSeason = 5;

    /// <summary>The one number that describes peaks is learned from at most this many products.</summary>
    private const int ProductsForPeaks = 500;

    /// <summary>Nothing learned: each product is forecast from its own sales.</summary>
    public static SalesPatterns None { get; } = new();

    /// <summary>Seasonal factors for each cycle of the calendar: by weekday, or by week or month of the year.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Seasons { get; init; } = [];

    /// <summary>As <see cref="Seasons"/>, but shrunk less where they are in doubt. They widen the spread; null leaves that to the seasons.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? PossibleSeasons { get; init; }

    /// <summary>In a peak that all products share, the variance is multiplied by this power of the peak's height.</summary>
    public double PeakPower { get; init; } = Peaks.UsualPower;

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
        if (products.Count >= ProductsForSeason)
            patterns = patterns.WithSeasons(products, calendar, history.Periods.Count).WithPeakPower(products, calendar);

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

    internal double SeasonAt(SalesCalendar calendar, int period) => FactorAt(Seasons, calendar, period);

    internal double PossibleSeasonAt(SalesCalendar calendar, int period) => FactorAt(PossibleSeasons ?? Seasons, calendar, period);

    private static double FactorAt(IReadOnlyList<IReadOnlyList<double>> seasons, SalesCalendar calendar, int period)
    {
        var factor = 1.0;
        for (var i = 0; i < Math.Min(seasons.Count, calendar.Cycles.Count); i++)
        {
            if (seasons[i].Count == calendar.Cycles[i].Places)
                factor *= seasons[i][calendar.Cycles[i].PlaceOf(period)];
        }
        return factor;
    }

    private SalesPatterns WithSeasons(List<ProductDemand> products, SalesCalendar calendar, int periods)
    {
        var patterns = this;
        foreach (var cycle in calendar.Cycles)
        {
            var (sales, known) = (new SalesAgainstTrend(periods, cycle), patterns.SeasonOn(calendar, periods));
            foreach (var store in products.SelectMany(product => product.Stores))
                sales.Add(store, known, balanced: true);
            var season = new Seasonality(cycle, sales);
            patterns = patterns with
            {
                Seasons = [.. patterns.Seasons, season.Factors()],
                PossibleSeasons = [.. patterns.PossibleSeasons ?? [], season.PossibleFactors()],
            };
        }
        return patterns;
    }

    private SalesPatterns WithPeakPower(List<ProductDemand> products, SalesCalendar calendar)
    {
        if (!Seasons.Any(season => season.Any(factor => factor > 1)))
            return this;
        var sample = products.Chunk(1 + products.Count / ProductsForPeaks).Select(chunk => chunk[0]);
        return this with { PeakPower = Peaks.LikeliestPower(sample.Select(product => new ProductModel(product, calendar, this))) };
    }

    /// <summary>Actual over expected, drawn towards 1 where there is little to go on, and kept within what a trend can explain.</summary>
    private static double Drift(List<(double Actual, double Expected)> outcomes)
    {
        const double NoDriftWorth = 100;
        return Math.Clamp((NoDriftWorth + outcomes.Sum(outcome => outcome.Actual)) / (NoDriftWorth + outcomes.Sum(outcome => outcome.Expected)), 2.0 / 3, 1.5);
    }
}
