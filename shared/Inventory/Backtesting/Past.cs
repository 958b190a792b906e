using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>All that was known before one period. Plans are made from this alone, which keeps the future out of them.</summary>
/// <param name="Calendar">The earlier periods, without products.</param>
internal sealed record Past(SalesHistory Calendar, SalesPatterns Patterns)
{
    public static Past[] BeforeEachReplanning(SalesHistory history, BacktestOptions options, CancellationToken cancellation)
    {
        var pasts = new Past[(options.Holdout - 1) / options.ReplanEvery + 1];
        Workers.For(pasts.Length, options.Planning.Threads, index =>
        {
            cancellation.ThrowIfCancellationRequested();
            var known = WithoutLast(history, options.Holdout - index * options.ReplanEvery);
            pasts[index] = new Past(known with { Products = [] }, SalesPatterns.Learn(known));
        });
        return pasts;
    }

    public static SalesHistory WithoutLast(SalesHistory history, int periods) => history with
    {
        Periods = [.. history.Periods.SkipLast(periods)],
        Products = [.. history.Products.Select(product => First(product, history.Periods.Count - periods))],
    };

    public ProductSales Of(ProductSales product) => First(product, Calendar.Periods.Count);

    private static ProductSales First(ProductSales product, int periods) =>
        product with { Stores = [.. product.Stores.Select(store => new StoreSales(store.Id, First(store.Units, periods), First(store.OutOfStock, periods)))] };

    private static ReadOnlyMemory<T> First<T>(ReadOnlyMemory<T> values, int periods) => values[..Math.Min(values.Length, periods)];
}
