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
            var known = history.Before(history.Periods.Count - options.Holdout + index * options.ReplanEvery);
            pasts[index] = new Past(known with { Products = [] }, SalesPatterns.Learn(known));
        });
        return pasts;
    }

    public ProductSales Of(ProductSales product) => product.Before(Calendar.Periods.Count);
}
