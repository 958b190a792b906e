using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Learns <see cref="SalesPatterns"/> step by step, each on what the steps before have found.</summary>
internal sealed class PatternLearner(SalesHistory history, ForecastOptions options)
{
    private readonly SalesCalendar calendar = new(history);

    public SalesPatterns Learn()
    {
        var withDrivers = WhereValid(history.Products, product =>
        {
            var demand = ProductDemand.From(product, calendar, options);
            return demand.NoForecastReason is null ? new ProductDrivers(demand, calendar, options) : null;
        });
        var series = withDrivers.SelectMany(product => product.Demand.Stores).ToList();
        var patterns = new SalesPatterns
        {
            Options = options,
            SellingChance = Sparseness.SellingChance(series, options),
            SparseSaleSize = SaleSizes.Usual(series),
        };
        patterns = patterns with { Drivers = DriverPooling.Learn(withDrivers, calendar, patterns) };

        var products = WhereValid(withDrivers, product => new Baseline(product, history, calendar, patterns).Demand);
        var sample = products.Chunk(1 + products.Count / options.SampledProducts).Select(chunk => chunk[0]).ToList();
        if (products.Count >= options.ProductsForSeason)
            patterns = WithPeakPower(WithSeasons(patterns, products), sample);
        patterns = WithErrors(patterns, products);
        return patterns with { Band = BandCalibration.Learn(Models(sample, patterns), patterns) };
    }

    /// <summary>A product whose facts are at fault teaches nothing. Its own fit says why.</summary>
    private static List<TResult> WhereValid<T, TResult>(IEnumerable<T> products, Func<T, TResult?> prepare)
        where TResult : class
    {
        TResult? Attempt(T product)
        {
            try
            {
                return prepare(product);
            }
            catch (InvalidInputException)
            {
                return null;
            }
        }

        return [.. products.Select(Attempt).OfType<TResult>()];
    }

    private IEnumerable<ProductModel> Models(List<ProductDemand> products, SalesPatterns patterns) =>
        products.Select(product => new ProductModel(product, calendar, patterns));

    private SalesPatterns WithSeasons(SalesPatterns patterns, List<ProductDemand> products)
    {
        foreach (var cycle in calendar.Cycles)
        {
            var sales = new SalesAgainstTrend(calendar.Periods, cycle);
            var known = patterns.SeasonOn(calendar, calendar.Periods);
            foreach (var store in products.SelectMany(product => product.Stores))
                sales.Add(store, known, balanced: true);
            var season = new Seasonality(cycle, sales, options);
            patterns = patterns with
            {
                Seasons = [.. patterns.Seasons, season.Factors()],
                PossibleSeasons = [.. patterns.PossibleSeasons ?? [], season.PossibleFactors()],
            };
        }
        return patterns;
    }

    private SalesPatterns WithPeakPower(SalesPatterns patterns, List<ProductDemand> sample) =>
        patterns.Seasons.Any(season => season.Any(factor => factor > 1))
            ? patterns with { PeakPower = Peaks.LikeliestPower(Models(sample, patterns)) }
            : patterns;

    private SalesPatterns WithErrors(SalesPatterns patterns, List<ProductDemand> products)
    {
        var errors = new Blend(options);
        List<(ErrorRecord Record, double Weight)> records = [];
        List<(double Actual, double Expected)> sparse = [];
        foreach (var model in Models(products, patterns))
        {
            errors.Add(model.Errors);
            records.AddRange(Spread.OwnRecords(model));
            sparse.AddRange(model.LatestSparseOutcomes());
        }
        return patterns with
        {
            ErrorProducts = errors.MeanProducts(),
            Dispersion = records.Count > 0 ? records.Select(own => own.Record.Dispersion).Median() : 1,
            FreakLoading = Spread.SpikeLoading(records),
            SparseDrift = Drift(sparse),
        };
    }

    /// <summary>
    /// Actual over expected, drawn towards 1 where there is little to go on, and within what a trend can explain.
    /// </summary>
    private double Drift(List<(double Actual, double Expected)> outcomes)
    {
        var actual = options.NoDriftWorth + outcomes.Sum(outcome => outcome.Actual);
        var expected = options.NoDriftWorth + outcomes.Sum(outcome => outcome.Expected);
        return Math.Clamp(actual / expected, 2.0 / 3, 1.5);
    }
}
