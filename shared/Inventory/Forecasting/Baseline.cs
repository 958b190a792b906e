using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// A product's demand as it would have been without drivers, adjustments and outliers, and with a like's history before
/// its own. Season, level and spread are all learned from this.
/// </summary>
internal sealed class Baseline
{
    /// <summary>A like may be like another in turn, this many times.</summary>
    private const int LongestChain = 8;

    private readonly SalesHistory history;
    private readonly SalesCalendar calendar;
    private readonly SalesPatterns patterns;
    private readonly int chain;
    private readonly Dictionary<string, (ProductDemand Demand, StoreLives Lives)> likes = [];

    /// <param name="history">Has the products that this one is like.</param>
    /// <param name="chain">How many likes have led here.</param>
    /// <exception cref="InvalidInputException">The planner's inputs do not fit the history.</exception>
    public Baseline(
        ProductDrivers product, SalesHistory history, SalesCalendar calendar, SalesPatterns patterns, int chain = 0)
    {
        (this.history, this.calendar, this.patterns, this.chain) = (history, calendar, patterns, chain);
        Demand = product.Demand;
        LevelDoubts = new double[Demand.Stores.Count];
        Adjustments = new AdjustmentPlan(Demand, calendar);
        Drivers = FitDrivers(product);
        Demand = Demand with { Stores = Drivers?.Baseline() ?? [.. Demand.Stores.Select(units => units.ToArray())] };

        if (Adjustments.All.Any(adjustment => adjustment.From < calendar.Periods))
        {
            var unadjusted = new ProductModel(Demand with { Stores = WithStandIns() }, calendar, patterns);
            var past = new PastAdjustments(Adjustments, unadjusted, Lift);
            Reviews = [.. past.Reviews()];
            Demand = Demand with { Stores = past.Baseline(Demand.Stores) };
        }
        Outliers = [.. Enumerable.Range(0, Demand.Stores.Count).SelectMany(LeaveOutOutliers)];
        Demand = Demand with { Stores = WithStandIns() };
    }

    public ProductDemand Demand { get; }

    /// <summary>Null if it has none.</summary>
    public DriverModel? Drivers { get; }

    public AdjustmentPlan Adjustments { get; }

    public IReadOnlyList<AdjustmentReview> Reviews { get; } = [];

    public IReadOnlyList<Outlier> Outliers { get; }

    /// <summary>By store: the square of the share by which a launch's level may be off.</summary>
    public double[] LevelDoubts { get; }

    public double Lift(int store, int period) => Drivers?.Lift(store, period) ?? 1;

    /// <summary>Promotions are often timed to a peak, so a season of the product's own calls for a second fit.</summary>
    private DriverModel? FitDrivers(ProductDrivers product)
    {
        var common = patterns.SeasonOn(calendar, calendar.Periods);
        if (DriverModel.Fit(product, common, calendar, patterns) is not { } first)
            return null;
        var season = new ProductSeason(first.Baseline(), calendar, patterns).Past;
        return season.SequenceEqual(common) ? first : DriverModel.Fit(product, season, calendar, patterns);
    }

    /// <summary>Also names the figures that the planner has dropped, which are unknown already.</summary>
    private List<Outlier> LeaveOutOutliers(int store)
    {
        var (evidence, units) = (Demand.Open[store], Demand.Stores[store]);
        var found = Forecasting.Outliers.Find(units, calendar, patterns.Options);
        foreach (var period in found.Where(period => !evidence.Kept.ContainsKey(period)))
            Forecasting.Outliers.LeaveOut(units, evidence.Sales, period);

        return
        [
            .. found.Union(evidence.Kept.Keys).Where(period => double.IsFinite(evidence.Sales.Units.Span[period])).Select(
                period => new Outlier(
                    evidence.Id,
                    calendar.NameOf(period),
                    evidence.Sales.Units.Span[period],
                    units.Where(sold => sold > 0).DefaultIfEmpty().Median(),
                    evidence.Kept.TryGetValue(period, out var kept) ? kept : null)),
        ];
    }

    private double[][] WithStandIns() => [.. Demand.Stores.Select((_, store) => WithStandIn(store))];

    private double[] WithStandIn(int store)
    {
        var (own, (sales, life, _)) = (Demand.Stores[store], Demand.Open[store]);
        if (!life.HasLike)
            return own;
        var likeStore = life.LikeStore ?? sales.Id;
        var (like, lives) = Like(life.LikeProduct ?? Demand.Product.Id, likeStore);
        var series = StandIns.Series(like, likeStore);
        if (life.LikeStore is null && lives.Of(likeStore).Last is { } last)
            return StandIns.Succeed(own, series, last, life.LikeFactor);
        (var demand, LevelDoubts[store]) = StandIns.Launch(own, series, life.LikeFactor, patterns.Options);
        return demand;
    }

    /// <summary>The like's own baseline, in all the stores that it ever had.</summary>
    private (ProductDemand Demand, StoreLives Lives) Like(string id, string store)
    {
        if (likes.TryGetValue(id, out var known))
            return known;
        var isOwn = id == Demand.Product.Id;
        var product = isOwn ? Demand.Product : history.Products.FirstOrDefault(other => other.Id == id);
        Require.That(product is not null, "like", $"the sales have no product \"{id}\".");
        Require.That(
            !isOwn || product.Stores.Any(other => other.Id == store), "like", $"the product has no store \"{store}\".");
        Require.That(chain < LongestChain, "like", $"leads in a circle, or through more than {LongestChain} products.");

        var lasting = product.Inputs.Lives.Select(
            life => life with { EndsOn = null, LikeStore = isOwn ? null : life.LikeStore });
        var unended = product with { Inputs = product.Inputs with { Lives = [.. lasting] } };
        var demand = ProductDemand.From(unended, calendar, patterns.Options, completePeriods: 0);
        Require.That(demand.NoForecastReason is null, "like", $"\"{id}\" has no sales to stand in.");
        var baseline = new Baseline(
            new ProductDrivers(demand, calendar, patterns.Options), history, calendar, patterns, chain + 1);
        return likes[id] = (baseline.Demand, new StoreLives(product.Inputs, calendar));
    }
}
