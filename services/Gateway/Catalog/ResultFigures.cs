using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Figures of a result that its summary holds.</summary>
internal static class ResultFigures
{
    extension(PlanResult result)
    {
        public double Purchases => result.Report.CostSplit.Purchase;

        public IEnumerable<(string Store, double Target, double FillRate)> MissedTargets(Network network) =>
            from store in network.Stores.Zip(result.Report.Stores)
            where store.Second.FillRate < store.First.Terms.FillRateTarget - 0.01
            select (store.First.Id, store.First.Terms.FillRateTarget!.Value, store.Second.FillRate!.Value);
    }
}
