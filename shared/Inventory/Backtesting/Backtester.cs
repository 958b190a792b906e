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
    /// <exception cref="InvalidInputException">The holdout does not fit the history, the product asked for is not in it, or no product can be replayed.</exception>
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
        var replayed = new ProductBacktest?[products.Count];
        var accuracy = new AccuracyTally[]?[products.Count];
        var skipped = new UnreplayedProduct?[products.Count];
        var progress = new ReplayProgress(options.Planning.Progress, products.Sum(product => (long)product.Stores.Count) * options.Holdout);
        // The largest go first, so that none is left to run alone at the end.
        var jobs = products.Index().OrderByDescending(job => job.Item.Stores.Count).ToList();
        Workers.For(jobs.Count, options.Planning.Threads, job =>
        {
            var (index, product) = jobs[job];
            var periodsLeft = options.Holdout;
            try
            {
                var replay = new ProductReplay(product, termsFor(product), pasts, options, cancellation);
                for (; replay.Advance(); periodsLeft--)
                    progress.Add(product.Stores.Count);
                replayed[index] = new ProductBacktest(product.Id, replay.Outcomes());
                accuracy[index] = replay.Accuracy;
            }
            catch (InvalidInputException fault)
            {
                skipped[index] = new UnreplayedProduct(product.Id, fault.Message);
            }
            progress.Add((long)product.Stores.Count * periodsLeft);
        });
        var result = Result(
            [.. history.Periods.TakeLast(options.Holdout)],
            [.. replayed.OfType<ProductBacktest>()],
            [.. skipped.OfType<UnreplayedProduct>()]);
        return result with { Accuracy = AccuracyTally.Sum(accuracy.OfType<AccuracyTally[]>()) };
    }

    private static BacktestResult Result(List<string> periods, List<ProductBacktest> replayed, List<UnreplayedProduct> skipped)
    {
        if (replayed.Count == 0)
            throw new InvalidInputException("", "No product can be replayed." + (skipped is [var first, ..] ? $" Product \"{first.Product}\": {first.Reason}" : ""));
        return new BacktestResult(periods, MethodOutcomes.Sum([.. replayed.Select(product => product.Methods)], periods.Count), replayed, skipped);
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
