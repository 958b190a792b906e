using System.Numerics;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Tests.Examples;

/// <summary>One supplier's products on steady demand, period after period. Every run meets the same demand.</summary>
internal sealed class WeeklyLoop
{
    private const int WarmUp = 20;

    private readonly Supplier supplier;
    private readonly PlanOptions options;
    private readonly Product[] products;

    public WeeklyLoop(Supplier supplier, IEnumerable<Network> networks, PlanOptions options)
    {
        (this.supplier, this.options) = (supplier, options);
        var own = networks.Select((network, i) => (Id: $"P{i:000}", Network: network)).ToList();
        var coordination = SupplierPlanner.Coordinate(
            supplier, own.Select(each => SupplierMember.Of(each.Id, each.Network)));
        Rhythm = coordination.Rhythm;
        products =
        [
            .. from each in own
               let joint = coordination.Products[each.Id].ApplyTo(each.Network)
               select new Product(each.Id, each.Network, joint, Replanner.Run(joint, null, options).Result),
        ];
    }

    public SupplierRhythm Rhythm { get; }

    public SupplierCertificate Certificate =>
        SupplierCertificate.Of(supplier, [.. products.Select(product => product.Plan.Joint!)]);

    /// <summary>The cost a period, without purchases, of the levels alone at every review. They heed no limits.</summary>
    public double ByLevels(int periods) => Run(periods, (replays, _) =>
    [
        .. products.Zip(replays, (product, replay) =>
            Replenishment.Decide(product.Joint, product.Plan.Policy, replay.Stock, replay.Reviewed(product.Joint))),
    ]);

    /// <summary>The same of each period's own decision.</summary>
    public (double Cost, List<PurchaseOrder> Orders) ByDecisions(int periods)
    {
        List<PurchaseOrder> decided = [];
        return (Run(periods, Decide), decided);

        Orders[] Decide(Replay[] replays, int today)
        {
            var drafts = products.Zip(replays, (product, replay) => (
                product.Id,
                product.Plan.Policy,
                Forecast: Forecast.Restore(product.Joint, null),
                Stock: replay.Count(product.Own) with { Today = today })).ToList();
            var requested = drafts.ConvertAll(
                each => Replanner.Request(each.Id, each.Forecast, each.Policy, each.Stock, options, supplier.HasLimits));
            SupplierRequests all = new(supplier, Rhythm, [.. requested.Select(request => request.Purchase)]);
            decided.Add(PurchasePlanner.Decide([all], budget: null, today).Single());
            var lines = decided[^1].Lines.ToLookup(line => line.Product);
            return
            [
                .. drafts.Zip(requested, (each, request) =>
                    ToOrders(Replanner.Settle(each.Forecast, each.Stock, request.Orders, lines[each.Id], options))),
            ];
        }
    }

    private static Orders ToOrders(TodaysOrders orders)
    {
        int[] stores = [.. orders.Stores.Select(line => line.Quantity)];
        return new Orders(orders.Warehouse?.Quantity ?? stores.Sum(), stores, stores);
    }

    private double Run(int periods, Func<Replay[], int, Orders[]> decide)
    {
        var random = RandomStream.ForPricing(99);
        Replay[] replays =
            [.. products.Select(
                (product, i) => Replay.AtOrderUpToLevels(product.Own, product.Plan.Policy, new WideRandom(random, i)))];
        var cost = 0.0;
        for (var period = 0; period < WarmUp + periods; period++)
        {
            foreach (var (product, replay) in products.Zip(replays))
                replay.Receive(product.Own);
            var orders = decide(replays, period);
            var ofPeriod = orders.Any(order => order.Warehouse > 0) ? supplier.OrderCost : 0;
            foreach (var (i, product) in products.Index())
            {
                var demand = new Vector<int>[product.Own.Stores.Count];
                new DemandSampler(product.Own).Draw(random, i, period, demand);
                var split = replays[i].Step(product.Own, _ => orders[i], [.. demand.Select(runs => runs[0])]).Cost;
                ofPeriod += split.Total - split.Purchase;
            }

            cost += period < WarmUp ? 0 : ofPeriod / periods;
        }

        return cost;
    }

    private sealed record Product(string Id, Network Own, Network Joint, PlanResult Plan);
}
