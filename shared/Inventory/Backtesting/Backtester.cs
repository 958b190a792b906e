using System.Collections.Concurrent;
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
        bool IsWanted(string product) => options.Product is null || product == options.Product;
        Require.That(
            options.Product is null || history.Products.Any(product => IsWanted(product.Id)),
            "product",
            $"the sales have no product \"{options.Product}\".");

        // The largest go first, so that none is left to run alone at the end.
        var groups = history.Products.GroupBy(product => CohortOf(product.Id, options))
            .Where(group => group.Any(product => IsWanted(product.Id)))
            .Select(group => (Products: group.ToList(), Stores: group.Sum(product => (long)product.Stores.Count)))
            .OrderByDescending(group => group.Stores)
            .ToList();
        var pasts = Past.BeforeEachReplanning(history, options, cancellation);
        var first = PeriodCalendar.Of(history)?.NumberOf(pasts[0].Periods) ?? pasts[0].Periods;
        var progress = new ReplayProgress(options.Planning.Progress, groups.Sum(group => group.Stores) * options.Holdout);
        var replayed = new ConcurrentDictionary<string, (MethodOutcomes Methods, AccuracyTally[] Accuracy)>();
        var skipped = new ConcurrentDictionary<string, UnreplayedProduct>();
        Workers.For(groups.Count, options.Planning.Threads, job =>
        {
            var cohort = new Cohort(groups[job].Products, termsFor, pasts, options, cancellation);
            for (var period = 0; period < options.Holdout; period++)
            {
                cohort.Advance(period, first + period);
                progress.Add(groups[job].Stores);
            }

            cohort.ChargeOrderCosts();
            foreach (var replay in cohort.Replays)
                replayed[replay.Id] = (replay.Outcomes(), replay.Accuracy);
            foreach (var product in cohort.Skipped)
                skipped[product.Product] = product;
        });

        var wanted = history.Products.Select(product => product.Id).Where(IsWanted).ToLookup(replayed.ContainsKey);
        var result = Result(
            [.. history.Periods.TakeLast(options.Holdout)],
            [.. wanted[true].Select(product => new ProductBacktest(product, replayed[product].Methods))],
            [.. wanted[false].Select(product => skipped[product])]);
        return result with { Accuracy = AccuracyTally.Sum(wanted[true].Select(product => replayed[product].Accuracy)) };
    }

    /// <summary>The same for products whose orders are decided together.</summary>
    private static (string? Supplier, string? Product) CohortOf(string product, BacktestOptions options) =>
        options.Budget is not null ? (null, null)
        : options.SupplierOf?.Invoke(product) is ({ SharesOrders: true } or { HasLimits: true }) and var supplier
            ? (supplier.Id, null)
        : (null, product);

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
