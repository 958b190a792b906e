namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// What the trees know at an origin: the past of a series, its product, its store and the chain, and drivers.
/// </summary>
internal sealed class Features
{
    private static readonly int[] OwnSpans = [1, 2, 3, 4, 8, 13, 26, 52];
    private static readonly int[] SellingSpans = [4, 13, 52];
    private static readonly int[] GroupSpans = [1, 4, 13];

    private readonly int year;
    private readonly RunningMean[] own, selling, squares, known, product, store;
    private readonly RunningMean chain;
    private readonly DriverFeatures drivers;

    /// <param name="year">The periods in a year.</param>
    public Features(Series[] series, int year)
    {
        RunningMean[] Each(Func<double, double> figure) =>
            [.. series.Select(each => new RunningMean(each.Demand.Select(figure)))];

        this.year = year;
        own = Each(units => units);
        selling = Each(units => Math.Min(1, units));
        squares = Each(units => units * units);
        known = Each(units => double.IsNaN(units) ? 0 : 1);
        product = GroupMeans(series, each => each.Product.Id);
        store = GroupMeans(series, each => each.Store);
        chain = MeanOf(series);
        drivers = new DriverFeatures(series);
    }

    /// <summary>
    /// The unit in which a series' demand is counted, so that large and small ones look alike. NaN without a past.
    /// </summary>
    public double Scale(int origin, int series)
    {
        const double Least = 0.1;
        var (recent, longer) = (own[series].Before(origin, 13), own[series].Before(origin, 52));
        return Least + (double.IsNaN(recent) ? longer : (recent + longer) / 2);
    }

    public float[] Row(int origin, int series, int ahead)
    {
        var (period, scale, demand) = (origin + ahead, Scale(origin, series), own[series]);
        var lastYear = period - year;
        double[] row =
        [
            ahead,
            scale,
            .. OwnSpans.Select(span => demand.Before(origin, span) / scale),
            .. SellingSpans.Select(span => selling[series].Before(origin, span)),
            Math.Sqrt(squares[series].Before(origin, 26)) / demand.Before(origin, 26),
            known[series].Before(origin, 2),
            known[series].Before(origin, 13),
            demand.Before(lastYear + 1, 1) / scale,
            demand.Before(lastYear + 3, 5) / scale,
            demand.Before(lastYear + year / 5 + 1, year / 4) / scale,
            period % year,
            .. OfGroup(product[series], origin, lastYear),
            .. OfGroup(store[series], origin, lastYear),
            .. OfGroup(chain, origin, lastYear),
            .. drivers.Of(origin, series, period),
        ];
        return Array.ConvertAll(row, value => double.IsFinite(value) ? (float)value : float.NaN);
    }

    /// <summary>A group's recent rise, and its rise over the same periods a year ago.</summary>
    private IEnumerable<double> OfGroup(RunningMean group, int origin, int lastYear)
    {
        foreach (var span in GroupSpans)
            yield return group.Before(origin, span) / group.Before(origin, 26);
        var levelLastYear = group.Before(origin - year, 13);
        yield return group.Before(lastYear + 1, 1) / levelLastYear;
        yield return group.Before(lastYear + 2, 3) / levelLastYear;
    }

    private static RunningMean[] GroupMeans(Series[] series, Func<Series, string> key)
    {
        var means = series.GroupBy(key).ToDictionary(group => group.Key, group => MeanOf([.. group]));
        return [.. series.Select(each => means[key(each)])];
    }

    private static RunningMean MeanOf(Series[] group) => RunningMean.Across([.. group.Select(each => each.Demand)]);
}
