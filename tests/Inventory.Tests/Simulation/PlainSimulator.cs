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
    private readonly int[] lastArrivals;
    private long onHand;
    private int now;

    public PlainSimulator(Network network, Policy policy)
    {
        (this.network, this.policy) = (network, policy);
        levels = [.. policy.Stores.Select(store => (long)Math.Max(0, store.OrderUpTo))];
        onHand = Math.Max(0, policy.Warehouse.OrderUpTo - levels.Sum());
        lastArrivals = new int[levels.Length + 1];
    }

    /// <summary>An order's lead time, from its location and period. Needed only where that is random.</summary>
    public Func<int, int, int>? DrawLeadTime { get; init; }

    /// <summary>
    /// The demand before a delivery, from the location, the period and its demand. Only for parts of a period.
    /// </summary>
    public Func<int, int, int, int>? EarlyDemand { get; init; }

    public long Unserved { get; private set; }

    public long WarehouseStock { get; private set; }

    /// <summary>The mean cost a period, on random numbers of its own. They are the same for every policy.</summary>
    public static double LongRunCost(Network network, Policy policy, int periods, int seed = 1)
    {
        const int WarmUp = 200;
        var random = new Random(seed);
        var chances = new double[network.Stores.Count + 1];
        var plain = new PlainSimulator(network, policy)
        {
            DrawLeadTime = (location, _) => Quantile(
                [.. network.TermsAt(location).LeadTimes!.Probabilities], chances[location]),
            EarlyDemand =
                (location, _, demand) => (int)(network.TermsAt(location).LeadTimePart * demand + random.NextDouble()),
        };
        return Enumerable.Range(0, WarmUp + periods).Select(_ => Next()).ToList().Skip(WarmUp).Average();

        double Next()
        {
            chances = Array.ConvertAll(chances, _ => random.NextDouble());
            var tables = network.Stores.Select(store => store.Demand.Table);
            return plain.Period(
                [.. tables.Select(table => table.Least + Quantile(table.Probabilities, random.NextDouble()))]);
        }

        static int Quantile(ReadOnlySpan<double> probabilities, double chance)
        {
            var value = 0;
            while (value < probabilities.Length - 1 && (chance -= probabilities[value]) >= 0)
                value++;
            return value;
        }
    }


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
        ordered.Add((Arrival(0, network.Warehouse, order), order));
        Arrive();

        // 3. The stores ask, and the warehouse ships what it can.
        if (policy.Rationing == Rationing.Marginal && needs.Length > 1 && needs.Sum() > onHand)
            needs = ByWorth(needs);
        var shipments = Ration([.. Stores.Select(i => Rounded(needs[i], Terms(i)))]);
        shipped.AddRange(Stores.Select(i => (Arrival(i + 1, Terms(i), shipments[i]), i, shipments[i])));
        onHand -= shipments.Sum();
        Arrive();

        // 4. Demand is served, backordered or lost.
        int[] early = [.. Stores.Select(i => IsPartWay(i) ? EarlyDemand!(i + 1, now, demand[i]) : 0)];
        long[] unserved = [.. Stores.Select(i => Serve(i, early[i]))];
        long[] beforeDelivery = [.. levels];
        Arrive(partWay: true);
        unserved = [.. Stores.Select(i => unserved[i] + Serve(i, demand[i] - early[i]))];
        long[] counted = [.. Stores.Select(i => IsPartWay(i) ? beforeDelivery[i] : levels[i])];
        Unserved += unserved.Sum();
        WarehouseStock += onHand;
        now++;

        // 5. Costs are charged on the closing levels, or on those before a delivery that comes part way through the period.
        var charged = network.CostBasis == CostBasis.Echelon ? EchelonLevel : onHand + shipped.Sum(shipment => shipment.Units);
        return Cost(network.Warehouse, Math.Max(0, charged), Math.Max(0, -charged), order)
            + Stores.Sum(
                i => Cost(
                    Terms(i),
                    Math.Max(0, counted[i]),
                    network.LostSales ? unserved[i] : Math.Max(0, -counted[i]),
                    shipments[i]));
    }

    private static double Cost(LocationTerms terms, long stock, long lacking, long order) =>
        terms.HoldingCost * stock + terms.BackorderCost * lacking + (order > 0 ? terms.OrderCost : 0);

    private long Need(long position, Levels levels, LocationTerms terms) =>
        position > levels.ReorderPoint || terms.OrderDays?.Days.Contains(now % terms.OrderDays.Cycle) == false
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

    private bool IsPartWay(int store) => Terms(store).LeadTimePart > 0;

    private int Arrival(int location, LocationTerms terms, long units) => units == 0
        ? now
        : lastArrivals[location] =
            Math.Max(
                lastArrivals[location], now + (terms.LeadTimes is null ? terms.LeadTime : DrawLeadTime!(location, now)));

    /// <returns>What could not be served at once.</returns>
    private long Serve(int store, int demand)
    {
        var unserved = Math.Max(0, demand - Math.Max(0, levels[store]));
        levels[store] -= demand - (network.LostSales ? unserved : 0);
        return unserved;
    }

    private void Arrive(bool partWay = false)
    {
        bool IsDue((int Due, int Store, long Units) shipment) =>
            shipment.Due == now && (partWay || !IsPartWay(shipment.Store));
        onHand += ordered.Where(order => order.Due == now).Sum(order => order.Units);
        ordered.RemoveAll(order => order.Due == now);
        foreach (var shipment in shipped.Where(IsDue))
            levels[shipment.Store] += shipment.Units;
        shipped.RemoveAll(IsDue);
    }
}
