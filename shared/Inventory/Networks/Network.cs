namespace SupplyChain.Inventory.Networks;

/// <summary>One product in its stores, and in the warehouse that supplies them if there is one.</summary>
public sealed class Network
{
    /// <param name="warehouse"><see cref="LocationTerms.NoWarehouse"/> for direct supply.</param>
    /// <param name="correlation">
    /// The rank correlation of any two stores' demand, from 0 to 1. In this share of the periods all stores sell
    /// at the same quantile of their own distributions; in the others they are independent.
    /// </param>
    /// <param name="lostSales">Whether demand that finds an empty shelf is lost, and not backordered.</param>
    /// <exception cref="InvalidInputException">A value is out of range; the exception names its field.</exception>
    public Network(
        LocationTerms warehouse,
        IEnumerable<Store> stores,
        CostBasis costBasis = CostBasis.Local,
        double correlation = 0,
        bool lostSales = false)
    {
        Warehouse = warehouse;
        Stores = [.. stores];
        CostBasis = costBasis;
        Correlation = Require.InRange(correlation, 0, 1, "correlation");
        LostSales = lostSales;
        NetworkRules.Check(this);
    }

    public LocationTerms Warehouse { get; }

    /// <summary>False for direct supply: each store orders from a supplier that always delivers.</summary>
    public bool HasWarehouse => !Warehouse.IsAbsent;

    public IReadOnlyList<Store> Stores { get; }

    public CostBasis CostBasis { get; }

    public double Correlation { get; }

    public bool LostSales { get; }

    /// <summary>The warehouse's terms on the echelon basis, which is the one that the mathematics uses.</summary>
    internal LocationTerms EchelonWarehouse => Warehouse with { BackorderCost = Warehouse.BackorderCost - LocalShift };

    /// <summary>What unit costs add to every policy's cost a period, when all demand is served in the end.</summary>
    internal double UnitCosts => Stores.Sum(store => (Warehouse.UnitCost + store.Terms.UnitCost) * store.Demand.Table.Mean);

    /// <summary>The longest lead time from the supplier to a store's shelf.</summary>
    internal int PeriodsToShelf => Warehouse.LongestLeadTime + Stores.Max(store => store.Terms.LongestLeadTime);

    /// <summary>
    /// The longest that a need at a store waits for the reviews that pass it on to the supplier. At least 1.
    /// </summary>
    internal int ReviewPeriods => Warehouse.Reviews.LongestGap + Stores.Max(store => store.Terms.Reviews.LongestGap) - 1;

    /// <summary>Every location's terms, the warehouse's first.</summary>
    internal IEnumerable<LocationTerms> Terms => Stores.Select(store => store.Terms).Prepend(Warehouse);

    /// <summary>The locations that order from the supplier: the warehouse, which is 0, or else the stores.</summary>
    internal IEnumerable<int> Buyers => HasWarehouse ? [0] : Enumerable.Range(1, Stores.Count);

    internal bool IsTimed => Terms.Any(terms => terms.IsTimed);

    internal bool HasRandomLeadTimes => Terms.Any(terms => terms.HasRandomLeadTime);

    internal bool HasOrderDays => Terms.Any(terms => !terms.Reviews.IsEveryPeriod);

    internal bool HasFillRateTargets => Stores.Any(store => store.Terms.FillRateTarget is not null);

    private double LocalShift => CostBasis == CostBasis.Local ? Warehouse.HoldingCost : 0;

    /// <summary>The same warehouse and rules with other stores.</summary>
    public Network WithStores(IEnumerable<Store> stores) => new(Warehouse, stores, CostBasis, Correlation, LostSales);

    /// <summary>The same demand and rules under other terms, which are changed by location.</summary>
    internal Network WithTerms(Func<LocationTerms, int, LocationTerms> change) => new(
        HasWarehouse ? change(Warehouse, 0) : Warehouse,
        Stores.Select((store, i) => store with { Terms = change(store.Terms, i + 1) }),
        CostBasis,
        Correlation,
        LostSales);

    /// <summary>The terms of the warehouse, which is location 0, or of a store.</summary>
    internal LocationTerms TermsAt(int location) => location == 0 ? Warehouse : Stores[location - 1].Terms;

    internal string IdAt(int location) => location == 0 ? "warehouse" : Stores[location - 1].Id;

    /// <summary>A store's mean demand a period or, at location 0, that of all stores.</summary>
    internal double MeanDemandAt(int location) =>
        location == 0 ? Stores.Sum(store => store.Demand.Table.Mean) : Stores[location - 1].Demand.Table.Mean;

    /// <summary>A store's terms on the echelon basis. Its holding cost is negative where the warehouse is the dearer place.</summary>
    internal LocationTerms EchelonTerms(Store store) => store.Terms with
    {
        HoldingCost = store.Terms.HoldingCost - LocalShift,
        BackorderCost = store.Terms.BackorderCost + LocalShift,
    };

    /// <summary>A store's terms with all that the network pays for one more unit held or backordered there.</summary>
    internal LocationTerms FullTerms(Store store) => CostBasis == CostBasis.Local ? store.Terms : store.Terms with
    {
        HoldingCost = store.Terms.HoldingCost + Warehouse.HoldingCost,
        BackorderCost = store.Terms.BackorderCost + Warehouse.BackorderCost,
    };
}
