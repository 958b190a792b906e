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
            var periods = history.Periods.Count - options.Holdout + index * options.ReplanEvery;
            var past = new Past(history with { Periods = [.. history.Periods.Take(periods)], Products = [] }, SalesPatterns.None);
            pasts[index] = past with { Patterns = SalesPatterns.Learn(past.Calendar with { Products = [.. history.Products.Select(past.Of)] }) };
        });
        return pasts;
    }

    public ProductSales Of(ProductSales product) =>
        product with { Stores = [.. product.Stores.Select(store => new StoreSales(store.Id, Before(store.Units), Before(store.OutOfStock)))] };

    private ReadOnlyMemory<T> Before<T>(ReadOnlyMemory<T> values) => values[..Math.Min(values.Length, Calendar.Periods.Count)];
}
