using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>Replays the last periods of a history, replanning as it goes from the past only.</summary>
public static class Backtester
{
    /// <summary>The fewest periods that must come before the replayed ones.</summary>
    private const int LeastHistory = 2;

    /// <summary>The answer is the same on any number of threads.</summary>
    /// <param name="termsFor">A product's lead times and costs. It is called from several threads.</param>
    /// <exception cref="InvalidInputException">The holdout does not fit the history, or the product asked for is not in it.</exception>
    public static BacktestResult Run(
        SalesHistory history, Func<ProductSales, ProductTerms> termsFor, BacktestOptions options, CancellationToken cancellation = default)
    {
        Require.That(
            options.Holdout >= 1 && options.Holdout <= history.Periods.Count - LeastHistory,
            "holdout",
            $"must be at least 1 and leave {LeastHistory} or more periods to forecast from, but is {options.Holdout} and the sales have {history.Periods.Count} periods.");
        var products = history.Products.Where(product => options.Product is null || product.Id == options.Product).ToList();
        Require.That(options.Product is null || products.Count > 0, "product", $"the sales have no product \"{options.Product}\".");

        var pasts = Past.BeforeEachReplanning(history, options, cancellation);
        var outcomes = new (MethodOutcomes? Methods, string? Reason)[products.Count];
        // The largest go first, so that none is left to run alone at the end.
        var order = Enumerable.Range(0, products.Count).OrderByDescending(index => products[index].Stores.Count).ToList();
        var progress = new ReplayProgress(options.Planning.Progress, products.Sum(product => (long)product.Stores.Count) * options.Holdout);
        Workers.For(order.Count, options.Planning.Threads, job =>
        {
            var product = products[order[job]];
            var replayed = 0;
            try
            {
                var replay = new ProductReplay(product, termsFor(product), pasts, options, cancellation);
                for (; replay.Advance(); replayed++)
                    progress.Add(product.Stores.Count);
                outcomes[order[job]].Methods = replay.Outcomes();
            }
            catch (InvalidInputException fault)
            {
                outcomes[order[job]].Reason = fault.Message;
            }
            progress.Add((long)product.Stores.Count * (options.Holdout - replayed));
        });

        var results = products.Zip(outcomes, (product, outcome) => (product.Id, outcome.Methods, outcome.Reason)).ToList();
        List<ProductBacktest> replayedProducts = [.. results.Where(result => result.Methods is not null).Select(result => new ProductBacktest(result.Id, result.Methods!))];
        return new BacktestResult(
            [.. history.Periods.TakeLast(options.Holdout)],
            MethodOutcomes.Sum([.. replayedProducts.Select(product => product.Methods)], options.Holdout),
            replayedProducts,
            [.. results.Where(result => result.Reason is not null).Select(result => new UnreplayedProduct(result.Id, result.Reason!))]);
    }

    private sealed class ReplayProgress(IProgress<double>? listener, long total)
    {
        private readonly Lock gate = new();
        private long done;

        public void Add(long work)
        {
            lock (gate)
                listener?.Report((double)(done += work) / Math.Max(1, total));
        }
    }
}
