namespace SupplyChain.Inventory.Forecasting;

/// <summary>What its drivers do to one product's demand: the lift in each store and period, past and planned.</summary>
internal sealed class DriverModel
{
    private readonly ProductDrivers drivers;
    private readonly DriverRegression regression;
    private readonly ForecastOptions options;
    private readonly double highestAllowed;
    private LiftNoise? noise;

    private DriverModel(
        ProductDrivers drivers, List<DriverTerm> terms, double[] season, SalesCalendar calendar, SalesPatterns patterns)
    {
        (this.drivers, options) = (drivers, patterns.Options);
        var pooled = terms.ConvertAll(term => patterns.Drivers?.Effects.FirstOrDefault(effect => effect.Term == term.Name));
        Terms = terms;
        regression = new DriverRegression(drivers.Demand.Stores, season, terms, calendar, options);
        Seen = [.. terms.Select((_, term) => RangeOf(regression.Rows.Select(row => row.Values[term])))];
        Known = [.. Seen.Zip(pooled, (own, all) => RangeOf([own.Least, own.Most, all?.Least ?? 0, all?.Most ?? 0]))];
        Priors = [.. terms.Select((term, i) => Prior(term, Known[i], pooled[i]))];
        Effects = regression.Fit(Priors);
        HighestLift = RangeOf(regression.Rows.Select(row => row.LogLift)).Most;
        highestAllowed = Math.Max(HighestLift, patterns.Drivers?.HighestLift ?? 0) + Math.Log(options.AboveHighestLift);
    }

    public IReadOnlyList<DriverDepartures> Given => drivers.Given;

    public List<DriverTerm> Terms { get; }

    /// <summary>By term: its range in the periods with sales, and 0.</summary>
    public (double Least, double Most)[] Seen { get; }

    /// <summary>By term: that range, and the one that it has usually had in other products.</summary>
    public (double Least, double Most)[] Known { get; }

    /// <summary>By term, before the product's own evidence.</summary>
    public Belief[] Priors { get; }

    /// <summary>By term, after it.</summary>
    public Belief[] Effects { get; }

    /// <summary>The logarithm of the highest lift so far.</summary>
    public double HighestLift { get; }

    /// <summary>Worked out when first asked for, since pooling fits every product without it.</summary>
    public LiftNoise Noise => noise ??= LiftNoise.Of([.. regression.Rows], options);

    /// <summary>From this period on, every lift is 1.</summary>
    public int End => Terms.Max(term => term.ByStore.Max(values => values.Length));

    /// <summary>Null for a product without drivers or rivals.</summary>
    /// <param name="season">The seasonal factor of each past period, as far as it is known.</param>
    public static DriverModel? Fit(ProductDrivers drivers, double[] season, SalesCalendar calendar, SalesPatterns patterns)
    {
        List<DriverTerm> terms = [.. drivers.OwnTerms];
        if (Rivals.TermFor(drivers, calendar, patterns) is { } rivals)
            terms.Add(rivals);
        return terms.Count > 0 ? new DriverModel(drivers, terms, season, calendar, patterns) : null;
    }

    /// <summary>That of a term's effect before any evidence.</summary>
    public static double VagueDeviation(DriverTerm term, (double Least, double Most) range)
    {
        // So that a price that has moved by a cent is not credited with whatever happened then.
        const double LeastRange = 0.3;
        return term.Deviation / Math.Max(LeastRange, range.Most - range.Least);
    }

    /// <summary>The factor on a store's baseline. Neither a term nor the lift goes far past what has been seen.</summary>
    public double Lift(int store, int period)
    {
        var logLift = 0.0;
        for (var term = 0; term < Effects.Length; term++)
            logLift += Effects[term].Mean * Damped(Terms[term].At(store, period), Known[term]);
        return Math.Exp(Math.Min(logLift, highestAllowed));
    }

    /// <summary>
    /// Each store's demand as it would have been without the drivers. A promotion's own error is taken out too, as far as
    /// that is larger than an ordinary period's, so that it neither moves the level nor widens the spread.
    /// </summary>
    public double[][] Baseline()
    {
        double[][] baseline = [.. drivers.Demand.Stores.Select(demand => demand.ToArray())];
        foreach (var row in regression.Rows)
        {
            var ordinary = row.Mean * (1 + row.Residual * Noise.OrdinaryShare(row));
            var lift = Math.Exp(row.LogLift);
            baseline[row.Store][row.Period] = lift < options.OffSeason ? double.NaN : row.Units > 0 ? ordinary / lift : 0;
        }
        return baseline;
    }

    private static (double Least, double Most) RangeOf(IEnumerable<double> values) =>
        values.Aggregate(
            (Least: 0.0, Most: 0.0), (range, value) => (Math.Min(range.Least, value), Math.Max(range.Most, value)));

    private static Belief Prior(DriverTerm term, (double Least, double Most) range, PooledEffect? pooled) =>
        pooled is null ? new Belief(0, VagueDeviation(term, range)) : new Belief(pooled.Mean, pooled.Deviation);

    private double Damped(double value, (double Least, double Most) range)
    {
        var within = Math.Clamp(value, range.Least, range.Most);
        var reach = options.Extrapolation * (range.Most - range.Least);
        return value == within || reach == 0 ? within : within + reach * Math.Tanh((value - within) / reach);
    }
}
