using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Tests.Purchasing;

/// <summary>Every kind of term at once, and at its extremes.</summary>
public class AwkwardSupplierTests
{
    private static readonly PlanOptions Quick = new() { Threads = 1, Effort = 0.05, Rule = PolicyRule.Best };

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Orders_keep_to_every_term_and_their_figures_are_numbers(int seed)
    {
        var random = new Random(seed);
        T OneOf<T>(params T[] values) => values[random.Next(values.Length)];
        var supplier = new Supplier("any")
        {
            OrderCost = OneOf(0, 0.01, 50, 1e5),
            OrderDays = OneOf(null, null, new OrderDays(7, [0, 3]), OrderDays.OnceIn(2)),
            MinimumValue = OneOf(0, 0, 300),
            Budget = OneOf<double?>(null, 300, 1e5),
            LoadSize = OneOf<double?>(null, null, 0.5, 200),
        };
        var networks = Enumerable.Range(0, 2).ToDictionary(product => $"P{product}", _ => AnyNetwork());
        var (rhythm, parts) = SupplierPlanner.Coordinate(
            supplier, networks.Select(each => SupplierMember.Of(each.Key, each.Value)));
        var today = random.Next(14);

        var products = networks.Select(each =>
        {
            var (forecast, stock) = (parts[each.Key].ApplyTo(Forecast.Restore(each.Value, null)), AnyStock(each.Value));
            var plan = Replanner.Run(forecast.Network!, null, Quick).Result;
            var request = Replanner.Request(each.Key, forecast, plan.Policy, stock, Quick, supplier.HasLimits);
            return (Id: each.Key, Forecast: forecast, Stock: stock, Plan: plan, Request: request);
        }).ToList();
        SupplierRequests requests = new(supplier, rhythm, [.. products.Select(product => product.Request.Purchase)]);
        var order = PurchasePlanner.Decide([requests], null, today).Single();

        var certificate = SupplierCertificate.Of(supplier, [.. products.Select(product => product.Plan.Joint!)]);
        Assert.InRange(
            certificate.LowerBound ?? 0, 0, 1.001 * certificate.Cost.Mean + 2 * certificate.Cost.HalfWidth95 + 1e-6);
        Assert.InRange(order.LimitCost, 0, 1e12);
        Assert.DoesNotMatch("NaN|∞|Infinity", order.Reason);
        if (order.Verdict == PurchaseVerdict.Order)
            Assert.InRange(order.Value, supplier.MinimumValue - 1e-6, supplier.Budget + 1e-3 ?? 1e15);
        foreach (var (id, forecast, stock, plan, request) in products)
        {
            var lines = order.Lines.Where(line => line.Product == id).ToList();
            var settled = Replanner.Settle(forecast, stock, request.Orders, lines, Quick);
            var (network, quantities) = (forecast.Network!, settled.ByLocation(forecast.Network!));
            Assert.Equal(lines.Sum(line => line.Quantity), network.Buyers.Sum(buyer => quantities[buyer]));
            foreach (var (terms, units) in network.Terms.Zip(quantities).Where(each => each.Second > 0))
                Assert.Equal((units, true), (terms.OrderFor(units), terms.AllowedDays.Includes(today)));
            Assert.All(Replanner.Project(forecast, plan.Policy, stock, settled, Quick).Total, period =>
                Assert.InRange(period.Deliveries, -1e-9, 1e9));
        }

        Network AnyNetwork()
        {
            var hasWarehouse = OneOf(true, false);
            var stores = Enumerable.Range(0, OneOf(1, 2)).Select(store =>
            {
                var terms = AnyTerms(hasWarehouse ? OneOf(null, new OrderDays(7, [1, 5])) : supplier.OrderDays);
                terms = OneOf(terms with { FillRateTarget = 0.95 }, terms with { BackorderCost = 5 });
                var demand = new PoissonDemand(OneOf(0, 0.02, 3, 400));
                return new Store($"S{store}", terms with { LeadTimePart = OneOf(0, 0.3) }, demand);
            });
            return new Network(
                hasWarehouse ? AnyTerms(supplier.OrderDays) : LocationTerms.NoWarehouse,
                stores,
                lostSales: OneOf(true, false, false));
        }

        LocationTerms AnyTerms(OrderDays? days) => new(OneOf(0, 1, 6), OneOf(0, 4), OneOf(0.05, 0.3))
        {
            OrderDays = days,
            LeadTimes = OneOf(null, null, new LeadTimeDistribution([0.5, 0, 0.4, 0.1])),
            UnitCost = OneOf(0, 2.5),
            CasePack = OneOf(1, 1, 12),
            MinimumOrder = OneOf(0, 0, 20),
            Capacity = OneOf<int?>(null, null, 24, 900),
        };

        NetworkStock AnyStock(Network network)
        {
            LocationStock Any(int least) =>
                new(OneOf(least, 0, 30, 5_000), [new OpenOrder(OneOf(0, 24), OneOf<int?>(null, -2, 0, 3, 500))]);
            var stores = network.Stores.ToDictionary(store => store.Id, _ => Any(-9));
            return new(network.HasWarehouse ? Any(0) : null, stores) { Today = today };
        }
    }
}
