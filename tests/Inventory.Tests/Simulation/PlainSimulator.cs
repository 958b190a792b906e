using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Tests.Simulation;

/// <summary>The model, step by step, in 64-bit scalars and with no step shared with the product's simulator.</summary>
internal sealed class PlainSimulator
{
    private readonly Network network;
    private readonly Policy policy;
    private readonly List<(int Due, long Units)> ordered = [];
    private readonly List<(int Due, int Store, long Units)> shipped = [];
    private readonly long[] levels;
    private long onHand;
    private int now;

    public PlainSimulator(Network network, Policy policy)
    {
        (this.network, this.policy) = (network, policy);
        levels = [.. policy.Stores.Select(store => (long)Math.Max(0, store.OrderUpTo))];
        onHand = Math.Max(0, policy.Warehouse.OrderUpTo - levels.Sum());
    }

    public long Unserved { get; private set; }

    public long WarehouseStock { get; private set; }

    private IEnumerable<int> Stores => Enumerable.Range(0, levels.Length);

    private long EchelonLevel => onHand + Stores.Sum(Position);

    /// <returns>The period's cost, without unit costs.</returns>
    public double Period(int[] demand)
    {
        // 1. Orders and shipments that are due arrive.
        Arrive();

        // 2. The warehouse orders.
        long[] needs = [.. Stores.Select(i => Need(Position(i), policy.Stores[i].ToLevels(), Terms(i)))];
        var order = network.HasWarehouse
            ? Rounded(
                Need(EchelonLevel + ordered.Sum(order => order.Units), policy.Warehouse, network.Warehouse),
                network.Warehouse)
            : Stores.Sum(i => Rounded(needs[i], Terms(i)));
        ordered.Add((now + network.Warehouse.LeadTime, order));
        Arrive();

        // 3. The stores ask, and the warehouse ships what it can.
        if (policy.Rationing == Rationing.Marginal && needs.Length > 1 && needs.Sum() > onHand)
            needs = ByWorth(needs);
        var shipments = Ration([.. Stores.Select(i => Rounded(needs[i], Terms(i)))]);
        shipped.AddRange(Stores.Select(i => (now + Terms(i).LeadTime, i, shipments[i])));
        onHand -= shipments.Sum();
        Arrive();

        // 4. Demand is served, backordered or lost.
        var unserved = Stores.Select(i => Math.Max(0, demand[i] - Math.Max(0, levels[i]))).ToArray();
        foreach (var i in Stores)
            levels[i] -= demand[i] - (network.LostSales ? unserved[i] : 0);
        Unserved += unserved.Sum();
        WarehouseStock += onHand;
        now++;

        // 5. Costs are charged on the closing levels.
        var charged = network.CostBasis == CostBasis.Echelon ? EchelonLevel : onHand + shipped.Sum(shipment => shipment.Units);
        return Cost(network.Warehouse, Math.Max(0, charged), Math.Max(0, -charged), order)
            + Stores.Sum(i => Cost(Terms(i), Math.Max(0, levels[i]), network.LostSales ? unserved[i] : Math.Max(0, -levels[i]), shipments[i]));
    }

    private static double Cost(LocationTerms terms, long stock, long lacking, long order) =>
        terms.HoldingCost * stock + terms.BackorderCost * lacking + (order > 0 ? terms.OrderCost : 0);

    private static long Need(long position, Levels levels, LocationTerms terms) => position > levels.ReorderPoint
        ? 0
        : Math.Min(levels.OrderUpTo - position, levels.MaximumOrder / terms.CasePack * terms.CasePack ?? long.MaxValue);

    private static long Rounded(long need, LocationTerms terms) =>
        need == 0 ? 0 : (long)Math.Ceiling(Math.Max(need, terms.MinimumOrder) / (decimal)terms.CasePack) * terms.CasePack;

    /// <summary>Only the table of positions is the product's.</summary>
    private long[] ByWorth(long[] needs)
    {
        var steps = EqualWorth.Positions(network)
            .Select(positions => Stores.Select(i => Math.Clamp(positions[i] - Position(i), 0, needs[i])).ToArray())
            .Prepend(new long[needs.Length])
            .Append(needs)
            .ToList();
        var (within, beyond) = (steps.FindLast(step => step.Sum() <= onHand)!, steps.Find(step => step.Sum() > onHand)!);
        long Share(int stores) =>
            (onHand - within.Sum()) * (beyond[..stores].Sum() - within[..stores].Sum()) / (beyond.Sum() - within.Sum());
        return [.. Stores.Select(i => within[i] + Share(i + 1) - Share(i))];
    }

    private LocationTerms Terms(int store) => network.Stores[store].Terms;

    private long Position(int store) => levels[store] + shipped.Where(shipment => shipment.Store == store).Sum(shipment => shipment.Units);

    private long[] Ration(long[] requests)
    {
        if (requests.Sum() <= onHand)
            return requests;
        var shipments = new long[requests.Length];
        foreach (var i in Stores)
        {
            var share = Math.Min(requests[i], onHand * requests[..(i + 1)].Sum() / requests.Sum() - shipments.Sum());
            var packed = share - share % Terms(i).CasePack;
            shipments[i] = packed >= Terms(i).MinimumOrder ? packed : 0;
        }
        return shipments;
    }

    private void Arrive()
    {
        onHand += ordered.Where(order => order.Due == now).Sum(order => order.Units);
        ordered.RemoveAll(order => order.Due == now);
        foreach (var shipment in shipped.Where(shipment => shipment.Due == now))
            levels[shipment.Store] += shipment.Units;
        shipped.RemoveAll(shipment => shipment.Due == now);
    }
}
