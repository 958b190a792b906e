namespace SupplyChain.Inventory.Networks;

/// <summary>What makes a network valid, and what more it takes for a best policy to exist.</summary>
internal static class NetworkRules
{
    public static void Check(Network network)
    {
        Require.DistinctStores([.. network.Stores.Select(store => store.Id)]);
        CheckWarehouse(network.Warehouse, network.CostBasis, "warehouse");
        for (var i = 0; i < network.Stores.Count; i++)
            CheckStore(network.Stores[i].Terms, network.Warehouse, network.CostBasis, $"stores[{i}]");
        CheckLostSales(network.LostSales, network.CostBasis);
        Require.That(
            network.Stores.Sum(store => store.Demand.Width) <= Limits.NetworkDemandValues,
            "stores",
            $"demand is spread over more than {Limits.NetworkDemandValues:N0} values in all. Count in larger units, such as cases.");
    }

    public static void CheckWarehouse(LocationTerms terms, CostBasis basis, string place)
    {
        Require.That(!terms.IsAbsent || terms == LocationTerms.NoWarehouse, place, "is absent, so it has no terms.");
        CheckOrdering(terms, place);
        Require.InRange(terms.HoldingCost, 0, Limits.Cost, $"{place}.holdingCost");
        Require.That(
            basis == CostBasis.Echelon || terms.BackorderCost == 0,
            $"{place}.backorderCost",
            "applies only where costBasis is \"echelon\". On the local basis, backorders are charged at the stores.");
        // Local costs restated on the echelon basis give the warehouse minus its holding cost here.
        Require.InRange(terms.BackorderCost, -terms.HoldingCost, Limits.Cost, $"{place}.backorderCost");
        Require.That(terms.FillRateTarget is null, $"{place}.fillRateTarget", "applies only to stores.");
        Require.That(
            terms.LeadTimePart == 0,
            $"{place}.leadTimePart",
            "applies only to stores. A warehouse ships at the start of a period, so round its lead time up.");
    }

    public static void CheckStore(LocationTerms terms, LocationTerms warehouse, CostBasis basis, string place)
    {
        CheckOrdering(terms, place);
        // An echelon holding cost is what the store adds to the warehouse's, so it is negative for a cheaper store.
        var cheaperThanWarehouse = basis == CostBasis.Echelon && terms.HoldingCost < 0 && terms.HoldingCost + warehouse.HoldingCost > 0;
        if (!cheaperThanWarehouse)
            Require.InRange(terms.HoldingCost, 0, Limits.Cost, $"{place}.holdingCost");
        Require.InRange(terms.BackorderCost, 0, Limits.Cost, $"{place}.backorderCost");
        if (terms.FillRateTarget is not { } target)
            return;

        var (least, most) = (Limits.LeastFillRateTarget, Limits.MostFillRateTarget);
        Require.That(
            target >= least && target <= most,
            $"{place}.fillRateTarget",
            $"must be from {least} to {most} (write 95% as 0.95), but is {target}.");
        Require.That(terms.BackorderCost == 0, $"{place}.fillRateTarget", "takes the place of backorderCost. Give only one of the two.");
        Require.That(basis == CostBasis.Local, $"{place}.fillRateTarget", "needs costBasis \"local\".");
    }

    public static void CheckLostSales(bool lostSales, CostBasis basis) =>
        Require.That(!lostSales || basis == CostBasis.Local, "lostSales", "needs costBasis \"local\".");

    /// <summary>Refuses costs under which more stock, or less, is always better. Such a network can still be simulated.</summary>
    public static void CheckOptimumExists(Network network)
    {
        Require.That(
            network.Warehouse.HoldingCost > 0 || network.Warehouse.OrderCost == 0,
            "warehouse.holdingCost",
            "must be above 0 when orders have a cost: with free storage a larger order is always cheaper, so no policy is best.");
        for (var i = 0; i < network.Stores.Count; i++)
        {
            var terms = network.FullTerms(network.Stores[i]);
            Require.That(
                terms.HoldingCost > 0,
                $"stores[{i}].holdingCost",
                "must be above 0: with free storage more stock is always better, so no policy is best.");
            Require.That(
                terms.BackorderCost > 0 || terms.FillRateTarget is not null,
                $"stores[{i}].backorderCost",
                "must be above 0, or replaced by a fillRateTarget: if shortages are free, it is best never to order.");
        }
    }

    private static void CheckOrdering(LocationTerms terms, string place)
    {
        Require.InRange(terms.LeadTime, 0, Limits.LeadTime, $"{place}.leadTime");
        Require.InRange(terms.OrderCost, 0, Limits.Cost, $"{place}.orderCost");
        Require.InRange(terms.UnitCost, 0, Limits.Cost, $"{place}.unitCost");
        Require.InRange(terms.CasePack, 1, Limits.Quantity, $"{place}.casePack");
        Require.InRange(terms.MinimumOrder, 0, Limits.Quantity, $"{place}.minimumOrder");
        Require.InRange(terms.LeadTimePart, 0, 0.999, $"{place}.leadTimePart");
        if (terms.UnitSize is { } size)
            Require.InRange(size, 1e-6, 1e6, $"{place}.unitSize");
        if (terms.Capacity is { } capacity)
            CheckRoom(terms, Require.InRange(capacity, 1, Limits.Units, $"{place}.capacity"), place);
        if (terms.Joint is { } joint)
        {
            Require.InRange(joint.Interval, 1, Limits.LeadTime, $"{place}.joint.interval");
            Require.InRange(joint.Surcharge, 0, terms.OrderCost, $"{place}.joint.surcharge");
            Require.InRange(joint.BoundShare, 0, Limits.Cost, $"{place}.joint.boundShare");
        }
    }

    private static void CheckRoom(LocationTerms terms, int capacity, string place)
    {
        var smallest = terms.CasePack > capacity ? $"casePack of {terms.CasePack:N0}"
            : terms.MinimumOrder > capacity ? $"minimumOrder of {terms.MinimumOrder:N0}"
            : $"minimumOrder of {terms.MinimumOrder:N0}, which comes to {terms.OrderFor(1):N0} in whole packs";
        Require.That(
            terms.OrderFor(1) <= capacity,
            $"{place}.capacity",
            $"the capacity of {capacity:N0} is less than the {smallest}, so no order would fit. Change one of them.");
    }
}
