using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// A network split into one problem for each location. However the stores' costs are shared with the warehouse,
/// the problems' optima add up to a lower bound, provided that they are solved in single units.
/// </summary>
internal sealed class Relaxation
{
    private const int StorePositions = 64;
    private const int WarehousePositions = 128;
    private const int CoarseTable = 2_048;
    private const int FewStores = 8;

    /// <summary>The positions that all stores' cycles together may tabulate.</summary>
    private const int StoreCycles = 1 << 24;

    private readonly Network network;
    private readonly int threads;
    private readonly CancellationToken cancellation;
    private readonly double shortagePrice;

    private Relaxation(Network network, StoreProblem[] stores, WarehouseProblem warehouse, int threads, CancellationToken cancellation)
    {
        (this.network, Stores, Warehouse, this.threads, this.cancellation) = (network, stores, warehouse, threads, cancellation);
        shortagePrice = PriceRange.Shortage(network);
    }

    public IReadOnlyList<StoreProblem> Stores { get; }

    public WarehouseProblem Warehouse { get; }

    /// <summary>In single units, so that its bounds are proofs.</summary>
    public static Relaxation Exact(Network network, int threads, CancellationToken cancellation)
    {
        var tables = network.Stores.Select(store => store.Demand.Table).ToArray();
        var widest = Math.Min(TableSizes.WidestCycle, StoreCycles / tables.Length);
        var stores = new StoreProblem[tables.Length];
        ForEach(stores.Length, threads, i => stores[i] = new StoreProblem(network.EchelonTerms(network.Stores[i]), tables[i], widest), cancellation);
        var warehouse = new WarehouseProblem(network.EchelonWarehouse, DemandSums.Total(tables, network.Correlation), TableSizes.WidestCycle);
        return new Relaxation(network, stores, warehouse, threads, cancellation);
    }

    /// <summary>In lots so large that a solution takes the same time at any volume. Its values guide a search, and prove nothing.</summary>
    public Relaxation Coarse()
    {
        var stores = Stores
            .Select((store, i) => store.InLots(LotFor(network.FullTerms(network.Stores[i]), store.Search, StorePositions, store.Costs.Values.Length), CoarseTable))
            .ToArray();
        // The warehouse's table spans all the stores' tables and cycles.
        var tables = stores.Sum(store => (double)store.Lot * (store.Costs.Values.Length + StorePositions))
            + Warehouse.LeadTimeDemand.Probabilities.Length + TableSizes.TransitSpan(network);
        var terms = network.EchelonWarehouse with { BackorderCost = network.EchelonWarehouse.BackorderCost + shortagePrice };
        var warehouse = Warehouse.InLots(LotFor(terms, Warehouse.Search, WarehousePositions, tables), CoarseTable);
        // A few coarse problems are solved sooner than they could be handed to another thread.
        return new Relaxation(network, stores, warehouse, stores.Length > 4 * FewStores ? threads : 1, cancellation);
    }

    /// <summary>Starts each location's next search at the coarse solution's level.</summary>
    public Relaxation StartingFrom(Relaxation coarse, RelaxedSolution solution)
    {
        for (var i = 0; i < Stores.Count; i++)
            Stores[i].Guess = solution.Stores[i].Levels.OrderUpTo * coarse.Stores[i].Lot;
        Warehouse.Guess = solution.Warehouse.Levels.OrderUpTo * coarse.Warehouse.Lot;
        return this;
    }

    /// <summary>The bound when the stores pay a flat price for their stock, and the warehouse earns it.</summary>
    public RelaxedSolution Lagrangian(double price) => Solve(i => Stores[i].FlatShare(price), new PriceRange(price, price), inducePenalty: false);

    public RelaxedSolution InducedPenalty(double price) => WithShares(i => Stores[i].FlatShare(price), price);

    /// <summary>The bound for any shares that end on the lowest price, each with its induced penalty added.</summary>
    public RelaxedSolution WithShares(Func<int, CostCurve> shareOf, double lowestPrice) =>
        Solve(shareOf, new PriceRange(lowestPrice, shortagePrice), inducePenalty: true);

    private RelaxedSolution Solve(Func<int, CostCurve> shareOf, PriceRange prices, bool inducePenalty)
    {
        var (optima, shares) = (new LocationOptimum[Stores.Count], new CostCurve[Stores.Count]);
        ForEach(Stores.Count, threads, i =>
        {
            var share = shareOf(i);
            optima[i] = Stores[i].Solve(share);
            shares[i] = inducePenalty ? Stores[i].WithInducedPenalty(share, optima[i]) : share;
        }, cancellation);
        var allocation = new Allocation([.. Stores.Select(store => store.Lot)], shares, prices);
        var warehouseCosts = Warehouse.Costs(allocation);
        return new RelaxedSolution(Warehouse.Solve(warehouseCosts), optima, shares, allocation, warehouseCosts);
    }

    /// <summary>The lot that fits a location's cycle into so many positions, and a table of this length into a coarse one.</summary>
    private static int LotFor(LocationTerms terms, CycleSearch location, int positions, double table)
    {
        var cycle = Math.Min(location.Widest, TableSizes.PositionsInUse(terms, location.Demand.Mean, location.Demand.Sd));
        return Math.Max(1, (int)Math.Max(cycle / positions, table / CoarseTable));
    }

    private static void ForEach(int count, int threads, Action<int> action, CancellationToken cancellation) =>
        Workers.For(count, count > FewStores ? threads : 1, i =>
        {
            cancellation.ThrowIfCancellationRequested();
            action(i);
        });
}
