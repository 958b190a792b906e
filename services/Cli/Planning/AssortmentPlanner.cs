using System.Collections.Concurrent;
using SupplyChain.Cli.Shell;
using SupplyChain.Files;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Planning;

/// <summary>Forecasts and plans many products side by side. A product's answer depends neither on the threads nor on which others are planned.</summary>
/// <param name="history">All sales, from which patterns across products are learned.</param>
/// <param name="termsFor">Null for forecasts that will not be planned with.</param>
internal sealed class AssortmentPlanner(
    SalesHistory history, Func<ProductSales, ProductTerms>? termsFor, PlanOptions options)
{
    private readonly SalesPatterns patterns = SalesPatterns.Learn(history);

    /// <summary>Takes each product through a step, and shows the progress. If all fail, so does the run.</summary>
    /// <param name="verb">Such as "Planning".</param>
    public Outcomes<T> Show<T>(Invocation run, string verb, IReadOnlyList<ProductSales> products, ProductStep<T> step)
        where T : class => Blame.On(
            run.ValuesOf("--settings").FirstOrDefault(),
            () => run.WithProgress(
                $"{verb} {Figures.Count(products.Count, "product")}",
                progress => Plan(products, step, progress, run.Cancellation).UnlessAllFailed()));

    public Outcomes<T> Plan<T>(
        IReadOnlyList<ProductSales> products,
        ProductStep<T> planOne,
        IProgress<double> progress,
        CancellationToken cancellation)
        where T : class
    {
        var outcomes = new (T? Planned, SkippedProduct? Skipped, Exception? Fault)[products.Count];
        var shares = new SharedProgress([.. products.Select(product => product.Stores.Count + 1.0)], progress);

        // Whole products keep the cores busier than one product's search can. The largest go first, so that none is left to run alone at the end.
        var workers = Math.Clamp(products.Count, 1, options.Threads);
        var threadsEach = (options.Threads + workers - 1) / workers;
        var largestFirst = Enumerable.Range(0, products.Count).OrderByDescending(index => products[index].Stores.Count);
        Parallel.ForEach(
            Partitioner.Create(largestFirst, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = workers, CancellationToken = cancellation },
            index =>
            {
                var share = shares.Of(index);
                outcomes[index] = Attempt(products[index], options with { Threads = threadsEach, Progress = share });
                share.Report(1);
            });

        return new Outcomes<T>(
            [.. outcomes.Select(outcome => outcome.Planned).OfType<T>()],
            [.. outcomes.Select(outcome => outcome.Skipped).OfType<SkippedProduct>()],
            Array.Find(outcomes, outcome => outcome.Fault is not null).Fault);

        (T?, SkippedProduct?, Exception?) Attempt(ProductSales product, PlanOptions productOptions)
        {
            try
            {
                var forecast = termsFor is null
                    ? Forecaster.Predict(history, product, patterns)
                    : Forecaster.Fit(history, product, termsFor(product), patterns);
                return forecast.HasNetwork
                    ? (planOne(product, forecast, productOptions), null, null)
                    : (null, new SkippedProduct(product.Id, forecast.Reason), null);
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested)
            {
                var reason = fault is InvalidInputException or StockFault
                    ? fault.Message
                    : $"the program failed on it: {fault.Message} ({fault.GetType().Name})";
                return (null, new SkippedProduct(product.Id, reason), fault);
            }
        }
    }
}
