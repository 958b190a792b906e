using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Restates a simulation's counts as costs by location, on the network's own basis.</summary>
internal static class Reports
{
    /// <param name="demand">Each store's average demand a period in the simulation.</param>
    public static SimulationReport From(Network network, Totals totals, IReadOnlyList<double> demand)
    {
        var stores = network.Stores.Select((store, i) => new LocationReport(
            store.Id,
            Split(store.Terms, totals[i + 1, Measure.Stock], totals[i + 1, Measure.Short], totals[i + 1, Measure.Orders], store.Demand.Table.Mean),
            totals[i + 1, Measure.Stock],
            totals[i + 1, Measure.Short],
            totals[i + 1, Measure.Orders],
            FillRate(totals[i + 1, Measure.Detail], demand[i]))).ToList();

        var inStores = stores.Sum(store => store.OnHand - (network.LostSales ? 0 : store.Backorders));
        var (stock, lacking) = network.CostBasis == CostBasis.Echelon
            ? (totals[0, Measure.Stock], totals[0, Measure.Short])
            : (Math.Max(0, totals[0, Measure.Stock] - totals[0, Measure.Short] - inStores), 0);
        var warehouse = new LocationReport(
            "warehouse",
            Split(network.Warehouse, stock, lacking, totals[0, Measure.Orders], network.Stores.Sum(store => store.Demand.Table.Mean)),
            totals[0, Measure.Detail],
            Backorders: 0,
            totals[0, Measure.Orders],
            FillRate: null);

        var cost = Estimate.Of(totals.RunCosts);
        return new SimulationReport(
            cost with { Mean = cost.Mean + network.UnitCosts },
            stores.Aggregate(warehouse.CostSplit, (sum, store) => sum.Plus(store.CostSplit)),
            FillRate(Enumerable.Range(1, stores.Count).Sum(location => totals[location, Measure.Detail]), demand.Sum()),
            warehouse,
            stores)
        {
            HasWarehouse = network.HasWarehouse,
        };
    }

    public static CostSplit Split(LocationTerms terms, double stock, double lacking, double orders, double units) =>
        new(terms.HoldingCost * stock, terms.BackorderCost * lacking, terms.OrderCost * orders, terms.UnitCost * units);

    public static double FillRate(double unserved, double demand) => demand > 0 ? Math.Max(0, 1 - unserved / demand) : 1;
}
