using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Inventory.Simulation;

/// <summary>What happened in one period.</summary>
/// <param name="Demand">Units demanded in all stores.</param>
/// <param name="Served">Those of them that were served from the shelf at once.</param>
/// <param name="StoreLevels">Each store's closing stock, less its backorders.</param>
public sealed record PeriodOutcome(Orders Orders, CostSplit Cost, long Demand, long Served, int WarehouseOnHand, IReadOnlyList<int> StoreLevels);

/// <summary>One run on given demand, a period at a time, under a policy that may change between periods.</summary>
internal sealed class Replay
{
    private readonly int[] levels;
    private readonly int[] positions;

    private readonly WideRandom random;

    /// <summary>By location, in the order in which it arrives. Location 0 is the warehouse.</summary>
    private readonly Queue<Delivery>[] underWay;

    /// <summary>By location: when its latest order arrives.</summary>
    private readonly int[] lastArrivals;
    private int onHand;
    private int onOrder;
    private int period;

    /// <summary>Opens with nothing on its way. A negative store level is a backlog.</summary>
    /// <param name="random">Its first lane gives the deliveries that are left to chance.</param>
    public Replay(int warehouseOnHand, IEnumerable<int> storeLevels, WideRandom random = default)
    {
        (onHand, this.random) = (warehouseOnHand, random);
        levels = [.. storeLevels];
        positions = [.. levels];
        lastArrivals = new int[levels.Length + 1];
        underWay = [.. lastArrivals.Select(_ => new Queue<Delivery>())];
    }

    /// <summary>The stock after the last period.</summary>
    public Stock Stock => new(onHand, onOrder, [.. positions]);

    /// <summary>The stock as a planner would count it. What is on its way has the date that was quoted for it.</summary>
    public NetworkStock Count(Network network)
    {
        LocationStock At(int location, int level) =>
            new(level, [.. underWay[location].Select(delivery => new OpenOrder(delivery.Units, DueIn(location, delivery)))]);

        // What should have come at the period's start, and has not, is overdue.
        int DueIn(int location, Delivery delivery) =>
            delivery.Quoted == period && delivery.Arrives > period && network.TermsAt(location).LeadTimePart == 0
                ? -1
                : delivery.Quoted - period;

        return new NetworkStock(
            network.HasWarehouse ? At(0, onHand) : null,
            network.Stores.Index().ToDictionary(store => store.Item.Id, store => At(store.Index + 1, levels[store.Index])));
    }

    /// <summary>Opens as a simulation does: every store at its order-up-to level, and the rest of the warehouse's on hand.</summary>
    public static Replay AtOrderUpToLevels(Network network, Policy policy, WideRandom random = default)
    {
        var stores = policy.ByLocation(network).Skip(1).Select(pair => Math.Max(0, pair.OrderUpTo)).ToList();
        return new Replay((int)Math.Max(0, policy.Warehouse.OrderUpTo - stores.Sum(units => (long)units)), stores, random);
    }

    /// <summary>Which locations are reviewed in the coming period, if the first period is number 0.</summary>
    public Func<int, bool> Reviewed(Network network) => location => network.TermsAt(location).Reviews.Includes(period);

    /// <param name="network">Its stores, and their order, must be the same in every period.</param>
    public PeriodOutcome Step(Network network, Policy policy, IReadOnlyList<int> demand) =>
        Step(network, replay => Replenishment.Decide(network, policy, replay.Stock, Reviewed(network)), demand);

    /// <summary>Takes in the deliveries that come at the start of the coming period.</summary>
    public void Receive(Network network)
    {
        for (var location = 0; location < underWay.Length; location++)
        {
            if (network.TermsAt(location).LeadTimePart == 0)
                Receive(location);
        }
    }

    /// <param name="decide">Is called once the deliveries of the period's start have arrived.</param>
    public PeriodOutcome Step(Network network, Func<Replay, Orders> decide, IReadOnlyList<int> demand)
    {
        Receive(network);
        var orders = decide(this);
        Send(network, orders);
        Receive(0);

        CostSplit cost = default;
        long served = 0, lost = 0, soldEarly = 0;
        for (var i = 0; i < levels.Length; i++)
        {
            var terms = network.Stores[i].Terms;
            var early = random.EarlyDemand(new Vector<int>(demand[i]), terms.LeadTimePart, i + 1, period)[0];
            var (opening, fromShelf) = (levels[i], Sell(i, early, network.LostSales));
            var lowest = levels[i];
            Receive(i + 1);
            fromShelf += Sell(i, demand[i] - early, network.LostSales);

            var counted = terms.LeadTimePart > 0 ? lowest : levels[i];
            var lostHere = network.LostSales ? demand[i] - fromShelf : 0;
            (served, lost, soldEarly) = (served + fromShelf, lost + lostHere, soldEarly + opening - lowest);

            // A lost unit is charged its unit costs as if it had been bought, or running out would look like a saving.
            var (shipped, lacking) = (orders.Shipments[i], Math.Max(0, -counted) + lostHere);
            cost = cost.Plus(Reports.Split(terms, Math.Max(0, counted), lacking, Math.Sign(shipped), shipped + lostHere));
        }

        // A shipment that comes part way through a period is on its way for as long as the early sales take.
        var charged = onHand + positions.Sum() + (network.CostBasis == CostBasis.Local ? soldEarly - levels.Sum() : 0);
        var bought = orders.Warehouse;
        cost = cost.Plus(
            Reports.Split(network.Warehouse, Math.Max(0, charged), Math.Max(0, -charged), Math.Sign(bought), bought + lost));
        period++;
        return new PeriodOutcome(orders, cost, demand.Sum(units => (long)units), served, onHand, [.. levels]);
    }

    /// <returns>What was served from the shelf.</returns>
    private int Sell(int store, int demand, bool lostSales)
    {
        var fromShelf = Math.Clamp(levels[store], 0, demand);
        var sold = lostSales ? fromShelf : demand;
        levels[store] -= sold;
        positions[store] -= sold;
        return fromShelf;
    }

    private void Send(Network network, Orders orders)
    {
        onOrder += orders.Warehouse;
        Send(0, network.Warehouse, orders.Warehouse);
        for (var i = 0; i < levels.Length; i++)
        {
            onHand -= orders.Shipments[i];
            positions[i] += orders.Shipments[i];
            Send(i + 1, network.Stores[i].Terms, orders.Shipments[i]);
        }
    }

    private void Send(int location, LocationTerms terms, int units)
    {
        if (units == 0)
            return;
        lastArrivals[location] = Math.Max(lastArrivals[location], period + random.LeadTime(terms, location, period)[0]);
        underWay[location].Enqueue(new Delivery(units, lastArrivals[location], period + terms.LeadTime));
    }

    private void Receive(int location)
    {
        while (underWay[location].TryPeek(out var delivery) && delivery.Arrives <= period)
        {
            underWay[location].Dequeue();
            if (location == 0)
                (onHand, onOrder) = (onHand + delivery.Units, onOrder - delivery.Units);
            else
                levels[location - 1] += delivery.Units;
        }
    }

    private readonly record struct Delivery(int Units, int Arrives, int Quoted);
}
