namespace SupplyChain.Inventory.Seasons;

/// <summary>An order after which nothing more is learned: the second of two, or the only one. Like <see cref="ExpectedSales"/>, it serves every mean.</summary>
internal sealed class LastOrder(Season season, ExpectedSales sales, TradePrices prices, ProductPair stride)
{
    /// <summary>The precision for quantities that are reported.</summary>
    public const double Exact = 1e-12;

    /// <summary>The precision for quantities that only feed an average over many forecasts.</summary>
    public const double Close = 1e-4;

    private readonly TradePrices prices = prices.WithFee(season, 1e-12);

    /// <summary>The second order under a forecast's spread.</summary>
    public static LastOrder Second(Season season, SeasonForecast forecast) =>
        new(season, new ExpectedSales(season, forecast), TradePrices.OfSecondOrder(season), Stride(forecast));

    /// <summary>The second order under the spread that the information share leaves.</summary>
    public static LastOrder Anticipated(Season season) => new(
        season,
        new ExpectedSales(season, season.Forecast.WithVarianceShare(1 - season.InformationShare)),
        TradePrices.OfSecondOrder(season),
        Stride(season.Forecast));

    /// <summary>The best plan with no second order.</summary>
    public static SingleOrder Only(Season season, bool substitution)
    {
        var forecast = season.Forecast;
        var only = new LastOrder(season, new ExpectedSales(season, forecast, substitution), TradePrices.OfFirstOrder(season), Stride(forecast));
        var order = only.Search(forecast.Mean, Exact).Best(default).Rounded(6);
        return new SingleOrder(order, only.Profit(forecast.Mean, order, order));
    }

    /// <summary>The scale on which orders differ under a forecast, above 0 even where demand is certain.</summary>
    public static ProductPair Stride(SeasonForecast forecast) =>
        ProductPair.Of(grade => Math.Max(forecast.Sd[grade], 1e-3 * (1 + Math.Abs(forecast.Mean[grade]))));

    public OrderSearch Search(ProductPair mean, double precision) => new(stock => sales.Worth(mean, stock), prices, stride, precision);

    /// <summary>The expected profit, net of both orders.</summary>
    public double Profit(ProductPair mean, ProductPair ordered, ProductPair final) => sales.Revenue(mean, final) - season.PurchaseCost(ordered, final);
}
