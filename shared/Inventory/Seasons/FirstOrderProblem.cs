namespace SupplyChain.Inventory.Seasons;

/// <summary>The first order, valued by quadrature over the means that early demand may reveal, each followed by its best second order.</summary>
internal sealed class FirstOrderProblem
{
    private const double Precision = 0.01;

    private readonly Season season;
    private readonly LastOrder second;
    private readonly (ProductPair Mean, double Weight)[] outlooks;

    public FirstOrderProblem(Season season, int nodePairs)
    {
        this.season = season;
        second = LastOrder.Anticipated(season);
        var learned = season.Forecast.WithVarianceShare(season.InformationShare);
        outlooks = learned.Sd == default ? [(learned.Mean, 1)] : [.. Spiral(learned, nodePairs)];
    }

    /// <summary>
    /// The order at which one more unit is expected to be worth its cost. Free returns, or a second order at the first
    /// one's cost, make a whole range of orders equally good; the fee picks the one nearest to <paramref name="start"/>.
    /// </summary>
    /// <param name="distance">About how far the start is from the answer, in deviations of demand.</param>
    public ProductPair Best(ProductPair start, double distance)
    {
        var stride = LastOrder.Stride(season.Forecast);
        var order = new OrderSearch(Worth, TradePrices.OfFirstOrder(season).WithFee(season, 3e-6), stride.Times(distance), Precision / distance).Best(start);
        // Certain demand is a kink, which the search only gets close to.
        return ProductPair.Of(grade =>
            season[grade].Sd == 0 && Math.Abs(order[grade] - season[grade].Mean) <= Precision * stride[grade] ? season[grade].Mean : order[grade]);
    }

    /// <summary>The closed form for keeping the order, plus what the second order gains. Only that gain, never negative, needs quadrature.</summary>
    public double Profit(ProductPair order) =>
        LastOrder.Second(season, season.Forecast).Profit(season.Forecast.Mean, order, order)
        + outlooks.Sum(outlook => outlook.Weight * Gain(outlook.Mean, order));

    private double Gain(ProductPair mean, ProductPair order) =>
        Math.Max(0, second.Profit(mean, order, second.Search(mean, LastOrder.Close).Best(order)) - second.Profit(mean, order, order));

    private ProductPair Worth(ProductPair order)
    {
        ProductPair worth = default;
        foreach (var (mean, weight) in outlooks)
            worth = worth.Plus(second.Search(mean, Precision).WorthWithTrading(order), weight);
        return worth;
    }

    /// <summary>
    /// A lattice rule for the normal in polar coordinates. The integrands bend or jump at the regions' borders, where
    /// the rows of a Gauss-Hermite grid would all err together; turning by the golden ratio leaves no rows. The radii
    /// are quantiles of a normal with twice the variance, to reach the tails, and the weights undo that.
    /// </summary>
    private static IEnumerable<(ProductPair Mean, double Weight)> Spiral(SeasonForecast learned, int pairs)
    {
        for (var i = 0; i < pairs; i++)
        {
            var beyond = (i + 0.5) / pairs;
            var radius = Math.Sqrt(-4 * Math.Log(beyond));
            var (sine, cosine) = Math.SinCos(i * Math.PI * MathNet.Numerics.Constants.GoldenRatio);
            yield return (learned.At(radius * cosine, radius * sine), beyond / pairs);
            yield return (learned.At(-radius * cosine, -radius * sine), beyond / pairs);
        }
    }
}
