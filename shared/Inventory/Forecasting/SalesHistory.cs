namespace SupplyChain.Inventory.Forecasting;

/// <summary>Sales by product, store and period, on one calendar of consecutive periods.</summary>
/// <param name="Periods">The periods' names, oldest first: a date such as <c>2024-04-08</c>, or a number.</param>
/// <param name="PeriodsPerYear">365, 52 or 12 for days, weeks or months; null when that is not known.</param>
public sealed record SalesHistory(IReadOnlyList<string> Periods, int? PeriodsPerYear, IReadOnlyList<ProductSales> Products)
{
    /// <summary>Whether a period is named by its last day, which matters for placing a date in one.</summary>
    public bool DatedByEnd { get; init; }

    /// <summary>
    /// The place of a period's number, or of the period in which a date lies: 0 for the first, and past the last for a
    /// coming one. Null for text that is neither, or is not of the calendar's kind.
    /// </summary>
    public int? IndexOf(string period) => new PeriodIndex(this).Of(period);

    /// <summary>The name of a past or coming period, of which the first is 0.</summary>
    public string NameOf(int period) => new PeriodIndex(this).NameOf(period);

    /// <summary>Checks, without fitting, that a product on this calendar has sales to forecast from.</summary>
    /// <returns>Null if it has, and otherwise the reason that <see cref="Forecaster.Fit"/> would give.</returns>
    public string? WhyNoForecast(ProductSales product) =>
        ProductDemand.From(product, new SalesCalendar(this), ForecastOptions.Default).NoForecastReason;

    /// <summary>What was known before a period, of which the first is 0.</summary>
    public SalesHistory Before(int period) =>
        this with
        {
            Periods = [.. Periods.Take(period)],
            Products = [.. Products.Select(product => product.Before(period))],
        };
}

/// <summary>One product's sales in each store that carries it.</summary>
public sealed record ProductSales(string Id, IReadOnlyList<StoreSales> Stores)
{
    public IReadOnlyList<DriverSeries> Drivers { get; init; } = [];

    public ForecastInputs Inputs { get; init; } = ForecastInputs.None;

    internal ProductSales Before(int period) =>
        this with
        {
            Stores =
            [
                .. Stores.Select(
                    store => store with { Units = First(store.Units, period), OutOfStock = First(store.OutOfStock, period) }),
            ],
        };

    private static ReadOnlyMemory<T> First<T>(ReadOnlyMemory<T> values, int periods) =>
        values[..Math.Min(values.Length, periods)];
}

/// <summary>One product's sales in one store.</summary>
/// <param name="Units">
/// One value for each period of the calendar, net of returns, so it may be negative or fractional. NaN is unknown.
/// </param>
/// <param name="OutOfStock">For each period, whether the shelf was empty. Empty when that was not recorded.</param>
public sealed record StoreSales(string Id, ReadOnlyMemory<double> Units, ReadOnlyMemory<bool> OutOfStock = default)
{
    /// <summary>Whether it has stock on hand today, which tells an end from a stockout. Null if that is not known.</summary>
    public bool? HasStock { get; init; }
}
