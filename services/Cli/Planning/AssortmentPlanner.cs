using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Planning;

/// <summary>Forecasts and plans many products side by side. A product's answer depends neither on the threads nor on which others are planned.</summary>
/// <param name="history">All sales, from which patterns across products are learned.</param>
internal sealed class AssortmentPlanner(SalesHistory history, Func<ProductSales, ProductTerms> termsFor, PlanOptions options)
{
    private readonly SalesPatterns patterns = SalesPatterns.Learn(history);

    public AssortmentPlan Plan(IReadOnlyList<ProductSales> products, IProgress<double> progress, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var outcomes = new Outcome[products.Count];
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
                outcomes[index] = PlanOne(products[index], options with { Threads = threadsEach, Progress = share }, cancellation);
                share.Report(1);
            });

        // A fault that leaves nothing planned, such as free storage in the settings, is the run's and not one product's.
        if (outcomes.All(outcome => outcome.Planned is null) && outcomes.FirstOrDefault(outcome => outcome.Fault is not null)?.Fault is { } fault)
            ExceptionDispatchInfo.Throw(fault);
        return new AssortmentPlan(
            [.. outcomes.Select(outcome => outcome.Planned).OfType<PlannedProduct>()],
            [.. outcomes.Select(outcome => outcome.Skipped).OfType<SkippedProduct>()],
            clock.Elapsed.TotalSeconds);
    }

    private Outcome PlanOne(ProductSales product, PlanOptions productOptions, CancellationToken cancellation)
    {
        try
        {
            var clock = Stopwatch.StartNew();
            var forecast = Forecaster.Fit(history, product, termsFor(product), patterns);
            if (!forecast.HasNetwork)
                return new Outcome(Skipped: new SkippedProduct(product.Id, forecast.Reason));
            var result = Planner.Optimize(forecast.Network, productOptions, inForce: null, cancellation);
            var plan = new ProductPlan(product.Id, WithoutTables(forecast.Network), result);
            return new Outcome(new PlannedProduct(plan, forecast.Notes, clock.Elapsed.TotalSeconds));
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            var reason = fault is InvalidInputException ? fault.Message : $"the program failed on it: {fault.Message} ({fault.GetType().Name})";
            return new Outcome(Skipped: new SkippedProduct(product.Id, reason), Fault: fault);
        }
    }

    /// <summary>A network that has been planned holds its demand tables, which can take tens of megabytes. A copy has none until asked.</summary>
    private static Network WithoutTables(Network network) => JsonInput.Parse(NetworkJson.Write(network).ToJsonString(), NetworkJson.Read);

    private sealed record Outcome(PlannedProduct? Planned = null, SkippedProduct? Skipped = null, Exception? Fault = null);
}
