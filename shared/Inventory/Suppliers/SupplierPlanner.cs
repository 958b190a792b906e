using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>
/// Plans products that share a supplier's order cost: they are reviewed together, each against its own levels.
/// </summary>
public static class SupplierPlanner
{
    /// <summary>
    /// The best interval and levels found, priced exactly or on fresh random numbers, with a proven lower bound.
    /// </summary>
    /// <param name="options">Its seed, threads, effort, rationing and progress apply.</param>
    /// <exception cref="InvalidInputException">
    /// A product's costs leave no best policy. The exception names the product.
    /// </exception>
    public static SupplierResult Optimize(
        SupplierGroup group, PlanOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new PlanOptions();
        var buyers = group.Products.SelectMany((_, index) => About(group, index, BuyersOf)).ToList();
        var rhythm = OrderRhythm.Cheapest(buyers, group.OrderCost, options.Threads, cancellation);
        var shares = CostShares.Best(buyers, group.OrderCost, options.Threads, cancellation);
        var none = new double[buyers.Count];
        var byProduct = buyers.Index().ToLookup(buyer => buyer.Item.Product, buyer => buyer.Index);

        var outcomes = new ProductOutcome[group.Products.Count];
        var (done, gate) = (0, new Lock());
        Workers.For(outcomes.Length, options.Threads, index =>
        {
            // A seed of its own makes each product's error independent of the others'.
            var own = new PlanOptions
            {
                Seed = options.Seed + index,
                Threads = 1,
                Effort = options.Effort,
                Rationing = options.Rationing,
            };
            outcomes[index] = About(group, index, (network, _) => Plan(network, byProduct[index], own));
            lock (gate)
                options.Progress?.Report((double)++done / outcomes.Length);
        });
        return Together(group, rhythm.Interval, outcomes);

        ProductOutcome Plan(Network network, IEnumerable<int> ownBuyers, PlanOptions own)
        {
            Network With(double[] byBuyer, int interval) =>
                Buyer.WithSurcharges(network, [.. ownBuyers.Select(buyer => byBuyer[buyer])], interval);
            var bound = LowerBounds.Compute(With(shares, 1), BoundsWanted.HighestAndStarts, threads: 1, cancellation);
            var surcharged = With(rhythm.Surcharges, rhythm.Interval);
            var policy = Planner.Search(surcharged, bound.StartingPolicies, own, inForce: null, cancellation).Policy;
            var (report, orders) = Price(With(none, rhythm.Interval), policy, own, cancellation);
            return new ProductOutcome(policy, report, orders, bound);
        }
    }

    private static List<Buyer> BuyersOf(Network network, int product)
    {
        Planner.Check(network);
        return [.. Buyer.Of(network, product)];
    }

    /// <summary>Works on one product, and says which if it is at fault.</summary>
    private static T About<T>(SupplierGroup group, int index, Func<Network, int, T> work)
    {
        try
        {
            return work(group.Products[index].Network, index);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"products[{index}] (\"{group.Products[index].Id}\")", fault.Message);
        }
    }

    /// <returns>With the share of the periods in which the product is ordered, by any of its buyers.</returns>
    private static (SimulationReport Report, double Orders) Price(
        Network network, Policy policy, PlanOptions options, CancellationToken cancellation)
    {
        var (levels, interval) = (policy.ByLocation(network), network.OrderInterval);
        if ((network.Correlation == 0 || network.Stores.Count == 1) && ExactPricing.Applies(network, [levels]))
        {
            var exact = new ExactPricing(network, [levels]).Report(0);
            return (exact, OrderRhythm.ChanceOfOrder(exact.Stores.Select(store => store.Orders), interval) / interval);
        }

        // Whole intervals, so that a run has as many reviews as it should.
        var periods = Math.Max(10_000 * Math.Min(1, options.Effort), 50 * Cycles.Length(network, levels));
        var simulation = new SimulationOptions
        {
            Seed = options.Seed,
            Threads = 1,
            Runs = 48,
            Periods = interval * (int)Math.Ceiling(periods / interval),
        };
        var report = Simulator.Price(network, policy, simulation, cancellation);
        return (report, report.Warehouse.Orders);
    }

    /// <summary>Products are independent, so how often any of them is ordered follows from how often each is.</summary>
    private static SupplierResult Together(SupplierGroup group, int interval, ProductOutcome[] outcomes)
    {
        var orders = OrderRhythm.ChanceOfOrder(outcomes.Select(outcome => outcome.Orders), interval) / interval;
        var cost = new Estimate(
            group.OrderCost * orders + outcomes.Sum(outcome => outcome.Report.Cost.Mean),
            Math.Sqrt(outcomes.Sum(outcome => Math.Pow(outcome.Report.Cost.HalfWidth95, 2))));
        var unbounded = Array.FindIndex(outcomes, outcome => outcome.Bound.LowerBound is null);
        return new SupplierResult(
            interval,
            cost,
            orders,
            unbounded < 0 ? outcomes.Sum(outcome => outcome.Bound.LowerBound) : null,
            unbounded < 0
                ? null
                : $"Product \"{group.Products[unbounded].Id}\" has none. {outcomes[unbounded].Bound.NoBoundReason}",
            [.. group.Products.Zip(
                outcomes, (product, outcome) => new PlannedProduct(product.Id, outcome.Policy, outcome.Report))]);
    }

    private sealed record ProductOutcome(Policy Policy, SimulationReport Report, double Orders, BoundResult Bound);
}
