using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>
/// A horizon split into one dynamic program for each location. In period t a store pays λ(t) for each unit of its position
/// and the warehouse earns that on the echelon level (Chen and Wang, 2002); the warehouse may also be charged the penalties
/// that the stores' programs induce (Clark and Scarf, 1960). In single units, the programs' values add up to a lower bound at any prices.
/// </summary>
internal sealed class PathRelaxation
{
    private readonly bool coarse;
    private readonly CancellationToken cancellation;

    private PathRelaxation(int length, PathLocation warehouse, PathLocation[] stores, bool coarse, CancellationToken cancellation) =>
        (Length, Warehouse, Stores, this.coarse, this.cancellation) = (length, warehouse, stores, coarse, cancellation);

    public int Length { get; }

    public PathLocation Warehouse { get; }

    public IReadOnlyList<PathLocation> Stores { get; }

    /// <summary>The warehouse, then each store.</summary>
    public IEnumerable<PathLocation> Locations => Stores.Prepend(Warehouse);

    /// <param name="network">Gives the costs.</param>
    public static PathRelaxation Exact(Horizon horizon, Network network, int threads, CancellationToken cancellation)
    {
        var stores = network.Stores.Select((store, i) => PathLocation.InUnits(
            network.EchelonTerms(store),
            network.FullTerms(store),
            new DemandPath([.. horizon.Periods.Select(period => period.Stores[i].Demand.Table)]),
            horizon.Opening.Stores[i],
            horizon.Reach(i + 1)));

        var totals = new DemandTable[horizon.Length];
        Workers.For(totals.Length, threads, t =>
        {
            cancellation.ThrowIfCancellationRequested();
            totals[t] = DemandSums.Total([.. horizon.Periods[t].Stores.Select(store => store.Demand.Table)], horizon.Periods[t].Correlation);
        });
        var toShelf = network.Warehouse with
        {
            LeadTime = network.PeriodsToShelf,
            BackorderCost = network.Stores.Min(store => network.FullTerms(store).BackorderCost),
        };
        var warehouse = PathLocation.InUnits(
            network.EchelonWarehouse, toShelf, new DemandPath(totals), horizon.Opening.Warehouse + horizon.Opening.Stores.Sum(), horizon.Reach(0));
        return new PathRelaxation(horizon.Length, warehouse, [.. stores], coarse: false, cancellation);
    }

    /// <summary>Its values guide the choice of prices, and prove nothing.</summary>
    public PathRelaxation Coarse() => new(Length, Warehouse.Coarse(), [.. Stores.Select(store => store.Coarse())], coarse: true, cancellation);

    /// <summary>The least price at which no store gains from endless stock.</summary>
    public double LowestPrice(int period) =>
        Stores.Where(store => period + store.Terms.LeadTime < Length).Select(store => -store.Terms.HoldingCost).Append(0).Max();

    /// <summary>Solves all programs in one sweep from the last period to the first.</summary>
    /// <param name="prices">For each period, at least <see cref="LowestPrice"/>.</param>
    public RelaxedPath Solve(double[] prices, bool inducePenalty, int threads = 1)
    {
        var periods = new RelaxedPeriod[Length];
        Levels?[][] levels = [.. prices.Select(_ => new Levels?[Stores.Count + 1])];
        CostCurve[] toGo = [.. Locations.Select(location => location.Priced(0))];
        var decisions = new Decision[Stores.Count];
        var cost = Stores.Sum(BeforeFirstShipment);
        for (var t = Length - 1; t >= 0; t--)
        {
            cancellation.ThrowIfCancellationRequested();
            Workers.For(Stores.Count, threads, i =>
            {
                decisions[i] = DecideStore(Stores[i], t, prices[t], toGo[i + 1]);
                (levels[t][i + 1], toGo[i + 1]) = (decisions[i].Levels, decisions[i].CostToGo);
            });
            var shortage = inducePenalty ? Induce(decisions, t, prices[t]) : null;
            periods[t] = new RelaxedPeriod(levels[t], coarse ? shortage : null);

            // The echelon level of period t was settled a lead time earlier or, at first, by the opening stock.
            var ordered = t - Warehouse.Terms.LeadTime;
            var shares = shortage?.Allocation.Costs(Warehouse.Lot) ?? Warehouse.Priced(-prices[t]);
            var costs = shares.Plus(Warehouse.StockCosts(t, t)).After(Warehouse.Demand.Between(Math.Max(0, ordered), t));
            if (ordered < 0)
            {
                cost += costs[Warehouse.Opening];
                continue;
            }

            costs = costs.Plus(toGo[0].After(Warehouse.Demand[ordered]));
            if (costs.RightSlope < 0)
                return new RelaxedPath(double.NegativeInfinity, prices, []);
            (levels[ordered][0], toGo[0], _) = Decision.Solve(costs, Warehouse.Terms.OrderCost, Warehouse.Span);
        }
        return new RelaxedPath(cost + Locations.Select((location, i) => toGo[i][location.Opening]).Sum(), prices, periods);
    }

    /// <summary>A store's costs in the periods that no shipment can reach.</summary>
    private double BeforeFirstShipment(PathLocation store) =>
        Enumerable.Range(0, Math.Min(store.Terms.LeadTime, Length)).Sum(period => store.StockCosts(0, period)[store.Opening]);

    private Decision DecideStore(PathLocation store, int period, double price, CostCurve later)
    {
        var arrival = period + store.Terms.LeadTime;
        var now = arrival < Length ? store.Priced(price).Plus(store.StockCosts(period, arrival)) : store.Priced(price);
        return Decision.Solve(now.Plus(later.After(store.Demand[period])), store.Terms.OrderCost, store.Span);
    }

    /// <summary>A store that would not order at any position can absorb any shortage at the flat price, so then there is no penalty.</summary>
    private Shortage? Induce(Decision[] decisions, int period, double price)
    {
        if (decisions.Any(decision => decision.Penalty is null))
            return null;

        CostCurve[] shares = [.. Stores.Select((store, i) => store.Priced(-price).Plus(Penalty(decisions[i].Penalty!, store.Unsold(period))))];
        var deepest = price + Stores.Select((store, i) => -decisions[i].Penalty!.LeftSlope / store.Lot).Min();
        return new Shortage(new Allocation([.. Stores.Select(store => store.Lot)], shares, new PriceRange(price, deepest)), shares, deepest);

        // A store cannot be lower than its unsold opening stock. Any penalty is true there, and a steep one keeps the allocation from lending that stock to others.
        static CostCurve Penalty(CostCurve induced, int? unsold) => unsold >= induced.Last ? new CostCurve(unsold.Value, [0], induced.LeftSlope, 0) : induced;
    }
}
