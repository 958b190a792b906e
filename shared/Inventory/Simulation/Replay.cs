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

    /// <summary>What is on its way, by the period in which it arrives. Location 0 is the warehouse.</summary>
    private readonly PriorityQueue<(int Location, int Units), int> underWay = new();
    private int onHand;
    private int onOrder;
    private int period;

    /// <summary>Opens with nothing on its way. A negative store level is a backlog.</summary>
    public Replay(int warehouseOnHand, IEnumerable<int> storeLevels)
    {
        onHand = warehouseOnHand;
        levels = [.. storeLevels];
        positions = [.. levels];
    }

    /// <summary>The stock after the last period.</summary>
    public Stock Stock => new(onHand, onOrder, [.. positions]);

    /// <summary>The stock as a planner would count it, with the due dates of what is on its way.</summary>
    public NetworkStock Count(Network network)
    {
        var open = underWay.UnorderedItems.OrderBy(item => item.Priority).ToLookup(
            item => item.Element.Location,
            item => new OpenOrder(item.Element.Units, item.Priority - period));
        return new NetworkStock(
            network.HasWarehouse ? new LocationStock(onHand, [.. open[0]]) : null,
            network.Stores.Index().ToDictionary(
                store => store.Item.Id, store => new LocationStock(levels[store.Index], [.. open[store.Index + 1]])));
    }

    /// <summary>Opens as a simulation does: every store at its order-up-to level, and the rest of the warehouse's on hand.</summary>
    public static Replay AtOrderUpToLevels(Network network, Policy policy)
    {
        var stores = policy.ByLocation(network).Skip(1).Select(pair => Math.Max(0, pair.OrderUpTo)).ToList();
        return new Replay((int)Math.Max(0, policy.Warehouse.OrderUpTo - stores.Sum(units => (long)units)), stores);
    }

    /// <param name="network">Its stores, and their order, must be the same in every period.</param>
    public PeriodOutcome Step(Network network, Policy policy, IReadOnlyList<int> demand) =>
        Step(network, replay => Replenishment.Decide(network, policy, replay.Stock), demand);

    /// <param name="decide">Is called once the period's deliveries have arrived.</param>
    public PeriodOutcome Step(Network network, Func<Replay, Orders> decide, IReadOnlyList<int> demand)
    {
        Receive();
        var orders = decide(this);
        Send(network, orders);
        Receive();

        CostSplit cost = default;
        long served = 0, lost = 0;
        for (var i = 0; i < levels.Length; i++)
        {
            var fromShelf = Math.Clamp(levels[i], 0, demand[i]);
            var sold = network.LostSales ? fromShelf : demand[i];
            var lostHere = demand[i] - sold;
            levels[i] -= sold;
            positions[i] -= sold;
            served += fromShelf;
            lost += lostHere;
            // A lost unit is charged its unit costs as if it had been bought, or running out would look like a saving.
            cost = cost.Plus(Reports.Split(
                network.Stores[i].Terms, Math.Max(0, levels[i]), Math.Max(0, -levels[i]) + lostHere, Math.Sign(orders.Shipments[i]), orders.Shipments[i] + lostHere));
        }

        var charged = onHand + positions.Sum() - (network.CostBasis == CostBasis.Local ? levels.Sum() : 0);
        cost = cost.Plus(Reports.Split(network.Warehouse, Math.Max(0, charged), Math.Max(0, -charged), Math.Sign(orders.Warehouse), orders.Warehouse + lost));
        period++;
        return new PeriodOutcome(orders, cost, demand.Sum(units => (long)units), served, onHand, [.. levels]);
    }

    private void Send(Network network, Orders orders)
    {
        onOrder += orders.Warehouse;
        if (orders.Warehouse > 0)
            underWay.Enqueue((0, orders.Warehouse), period + network.Warehouse.LeadTime);
        for (var i = 0; i < levels.Length; i++)
        {
            onHand -= orders.Shipments[i];
            positions[i] += orders.Shipments[i];
            if (orders.Shipments[i] > 0)
                underWay.Enqueue((i + 1, orders.Shipments[i]), period + network.Stores[i].Terms.LeadTime);
        }
    }

    private void Receive()
    {
        while (underWay.TryPeek(out var arrival, out var due) && due <= period)
        {
            underWay.Dequeue();
            if (arrival.Location == 0)
                (onHand, onOrder) = (onHand + arrival.Units, onOrder - arrival.Units);
            else
                levels[arrival.Location - 1] += arrival.Units;
        }
    }
}
