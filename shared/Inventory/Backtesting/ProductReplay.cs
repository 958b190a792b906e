using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>Takes one product through the replayed periods, under all three methods at once.</summary>
internal sealed class ProductReplay
{
    private readonly ProductSales product;
    private readonly Past[] pasts;
    private readonly BacktestOptions options;
    private readonly Network network;
    private readonly Replanner replanner;
    private readonly int[][] demand;
    private MethodPlan[] plans;
    private int period;

    /// <exception cref="InvalidInputException">The product cannot be replayed.</exception>
    public ProductReplay(ProductSales product, ProductTerms terms, Past[] pasts, BacktestOptions options, CancellationToken cancellation)
    {
        (this.product, this.pasts, this.options) = (product, pasts, options);
        var opening = Forecaster.Fit(pasts[0].Calendar, pasts[0].Of(product), terms, pasts[0].Patterns);
        Require.That(opening.HasNetwork, "", $"No forecast from the periods before the replay. {opening.Reason}");
        demand = ActualDemand.From(product, pasts[0].Calendar.Periods.Count);
        Require.That(demand.Length > 0, "", "It has no sales figures in the replayed periods.");

        // Every store is there from the start, because one may open on the way. Only the terms matter to a replay.
        network = opening.Network.WithStores(product.Stores.Select(store => new Store(store.Id, ProductFit.TermsOf(store.Id, terms), new PoissonDemand(0))));
        replanner = new Replanner(network, terms, options.Planning, cancellation);
        plans = replanner.Plan(pasts[0], product);
        var stock = OpeningStock(plans[0].Policy, plans[1].Policy);
        Runs = [.. plans.Select(_ => new MethodRun(network, stock))];
    }

    /// <summary>In the order of <see cref="MethodOutcomes"/>.</summary>
    public IReadOnlyList<MethodRun> Runs { get; }

    /// <summary>Replays the next period; false if there is none.</summary>
    public bool Advance()
    {
        if (period == demand.Length)
            return false;
        if (period > 0 && period % options.ReplanEvery == 0)
            plans = replanner.Plan(pasts[period / options.ReplanEvery], product);
        foreach (var (run, plan) in Runs.Zip(plans))
            run.Step(plan, demand[period]);
        period++;
        return true;
    }

    public MethodOutcomes Outcomes()
    {
        // One rate for all methods: what their orders from the supplier cost a unit, taken together.
        var orders = Runs.SelectMany(run => run.Periods).Select(step => (double)step.Outcome.Orders.Warehouse).Where(units => units > 0).ToList();
        var rate = network.Warehouse.UnitCost + (orders.Count > 0 ? network.Warehouse.OrderCost / orders.Average() : 0);
        return new MethodOutcomes(Runs[0].Outcome(options.Holdout, rate), Runs[1].Outcome(options.Holdout, rate), Runs[2].Outcome(options.Holdout, rate));
    }

    /// <summary>Halfway between the two rivals' mid-cycle positions, so that neither starts nearer to where it wants to be.</summary>
    private Stock OpeningStock(Policy one, Policy other)
    {
        int[] positions = [.. one.ByLocation(network).Zip(other.ByLocation(network), (a, b) => (int)Math.Max(0, Math.Round((MidCycle(a) + MidCycle(b)) / 2)))];
        return new Stock((int)Math.Max(0, positions[0] - positions.Skip(1).Sum(units => (long)units)), 0, positions[1..]);
    }

    private static double MidCycle(Levels levels) => (levels.ReorderPoint + 1.0 + levels.OrderUpTo) / 2;
}
