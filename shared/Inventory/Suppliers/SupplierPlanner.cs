using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>
/// Plans products that share a supplier's order cost: they are reviewed together, each against its own levels.
/// </summary>
public static class SupplierPlanner
{
    /// <summary>
    /// How often to review a supplier's products, and what an order costs each. With its <see cref="ProductRhythm"/>, each
    /// product then goes through the <see cref="Replanner"/> alone. Nothing is simulated here.
    /// </summary>
    /// <param name="members">In any order: the answer is the same.</param>
    /// <param name="threads">The most to use. The result is the same for any number.</param>
    public static Coordination Coordinate(
        Supplier supplier, IEnumerable<SupplierMember> members, int threads = 1, CancellationToken cancellation = default)
    {
        var products = members.OrderBy(member => member.Product, StringComparer.Ordinal).ToList();
        var buyers = products
            .SelectMany(member => member.StandIn.Stores.Select(store => new Buyer(member.Product, store)))
            .ToList();
        var (shortest, longest) = IntervalsWithinLimits(supplier, products);
        var (rhythm, surcharges, _) = OrderRhythm.Cheapest(buyers, supplier, shortest, longest, threads, cancellation);
        var shares = supplier.OrderCost > 0 && buyers.Count > 1 && products.All(member => member.HasBound)
            ? CostShares.Best(buyers, supplier.OrderCost, threads, cancellation)
            : surcharges;
        var byProduct = buyers.Index().GroupBy(buyer => buyer.Item.Product).ToDictionary(
            product => product.Key,
            product => new ProductRhythm(rhythm.Interval, product.ToDictionary(
                buyer => buyer.Item.StandIn.Id,
                buyer => new JointOrder(rhythm.Interval, surcharges[buyer.Index], shares[buyer.Index]))));
        return new Coordination(rhythm, byProduct);
    }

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
        var supplier = new Supplier("") { OrderCost = group.OrderCost };
        var members = group.Products.Select(
            (product, index) => About(group, index, () => SupplierMember.Of(product.Id, product.Network)));
        var (rhythm, byProduct) = Coordinate(supplier, members, options.Threads, cancellation);

        var results = new PlanResult[group.Products.Count];
        var each = new PlanOptions { Threads = 1, Effort = options.Effort, Rationing = options.Rationing };
        var (done, gate) = (0, new Lock());
        Workers.For(results.Length, options.Threads, index =>
        {
            // A seed of its own makes each product's error independent of the others'.
            var own = each with { Seed = options.Seed + index };
            var (id, network) = group.Products[index];
            results[index] = About(group, index, () => Plan(byProduct[id].ApplyTo(network), own, cancellation));
            lock (gate)
                options.Progress?.Report((double)++done / results.Length);
        });

        var together = SupplierCertificate.Of(supplier, [.. results.Select(result => result.Joint!)]);
        var unbounded = Array.FindIndex(results, result => result.Joint!.Bound is null);
        return new SupplierResult(
            rhythm.Interval,
            Estimate.Sum(results.Select(result => result.Cost)) with { Mean = together.Cost.Mean },
            together.Orders,
            together.LowerBound,
            unbounded < 0
                ? null
                : $"Product \"{group.Products[unbounded].Id}\" has none. {results[unbounded].NoBoundReason}",
            [.. group.Products.Zip(
                results, (product, result) => new PlannedProduct(product.Id, result.Policy, result.Report))]);
    }

    /// <summary>The periods whose demand comes to the smallest order that the supplier takes, and to the largest.</summary>
    private static (double Shortest, double Longest) IntervalsWithinLimits(Supplier supplier, List<SupplierMember> products)
    {
        var (value, load) = (products.Sum(member => member.Value), products.Sum(member => member.Load));
        static double? Periods(double? amount, double perPeriod) => perPeriod > 0 ? amount / perPeriod : null;
        double?[] least = [0, Periods(supplier.MinimumValue, value), Periods(supplier.LoadSize * supplier.LeastFill, load)];
        double?[] most = [Periods(supplier.Budget, value), Periods(supplier.LoadSize * supplier.MaximumLoads, load)];
        return (least.Max() ?? 0, most.Min() ?? double.MaxValue);
    }

    /// <summary>The result is priced without the surcharges that the search heeded.</summary>
    private static PlanResult Plan(Network network, PlanOptions options, CancellationToken cancellation)
    {
        var (bound, proposal) = Planner.BoundAndSearch(network, options, inForce: null, cancellation);
        var own = network.WithTerms(
            (terms, _) => terms.Sharing(terms.Joint is { } joint ? joint with { Surcharge = 0 } : null));
        return Planner.Price(own, proposal, bound, options, inForce: null, cancellation);
    }

    /// <summary>Works on one product, and says which if it is at fault.</summary>
    private static T About<T>(SupplierGroup group, int index, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"products[{index}] (\"{group.Products[index].Id}\")", fault.Message);
        }
    }
}
