using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Search;

/// <summary>Safety stock from the normal curve and the economic order quantity: the baseline of every saving.</summary>
internal static class TextbookPolicy
{
    /// <summary>The variant that is cheapest by simulation, so that no saving is flattered. It meets any fill-rate targets.</summary>
    /// <remarks>It heeds no overrides, so that what they cost shows in the saving.</remarks>
    public static Policy Cheapest(Network network, PlanOptions? options = null)
    {
        options = (options ?? new PlanOptions()) with { Overrides = [] };
        var variants = Variants(network);
        var trials = new TrialSource(network, options, variants[0]).Draw(Stage.Textbook, Rationing.Proportional);
        var levels = variants.Select(policy => FillRateTargets.Meet(network, policy.ByLocation(network), trials));
        return Policy.FromLocations(network, levels.MinBy(pairs => trials.RunCosts(pairs).Average())!);
    }

    /// <summary>The order quantity on top of the safety stock or of the reorder point; with unit costs, each by two critical ratios.</summary>
    public static IReadOnlyList<Policy> Variants(Network network)
    {
        network = FillRateTargets.WithFirstCosts(network);
        Need[] needs = [WarehouseNeed(network), .. network.Stores.Select(store => StoreNeed(network, store))];
        bool[] choices = [false, true];
        return
        [
            .. (from netOfUnitCost in choices
                from onTop in choices
                select Policy.FromLocations(network, [.. needs.Select(need => need.Levels(onTop, netOfUnitCost))])).Distinct(),
        ];
    }

    private static Need StoreNeed(Network network, Store store)
    {
        var (demand, periods) = (store.Demand.Table, store.Terms.PeriodsCovered);
        var terms = store.Terms.HoldingCost > 0 ? store.Terms : network.FullTerms(store);
        return new Need(terms, demand.Mean, demand.Mean * periods, terms.SpreadOver(periods, demand.Mean, demand.Sd));
    }

    private static Need WarehouseNeed(Network network)
    {
        double mean = 0, cover = 0, variance = 0, weightedBackorderCost = 0;
        foreach (var store in network.Stores)
        {
            var demand = store.Demand.Table;
            var periods = network.Warehouse.PeriodsCovered + store.Terms.PeriodsCovered - 1;
            mean += demand.Mean;
            cover += demand.Mean * periods;
            variance += demand.Sd * demand.Sd * periods + demand.Mean * demand.Mean * store.Terms.LeadTimeVariance;
            weightedBackorderCost += demand.Mean * network.FullTerms(store).BackorderCost;
        }
        var terms = network.Warehouse.BackorderCost > 0 || mean == 0
            ? network.Warehouse
            : network.Warehouse with { BackorderCost = weightedBackorderCost / mean };
        return new Need(terms, mean, cover, Math.Sqrt(variance + mean * mean * terms.LeadTimeVariance));
    }

    /// <param name="Mean">Demand a period.</param>
    /// <param name="Cover">Demand until an order placed now has been in stock for one period.</param>
    /// <param name="Spread">The standard deviation of that demand.</param>
    private sealed record Need(LocationTerms Terms, double Mean, double Cover, double Spread)
    {
        public Levels Levels(bool quantityOnTop, bool netOfUnitCost)
        {
            const double LeastRisk = 1e-6;
            var (holding, backorder) = (Terms.HoldingCost, Terms.BackorderCost);
            var ratio = holding > 0 ? (backorder - (netOfUnitCost ? Terms.UnitCost : 0)) / (backorder + holding) : 1;
            var safety = Normal.InvCDF(0, 1, Math.Clamp(ratio, LeastRisk, 1 - LeastRisk)) * Spread;
            var quantity = holding > 0 ? Math.Sqrt(2 * Terms.OrderCost * Mean / holding) : 0;
            var reorderPoint = Point.Round(Cover + safety);
            var orderUpTo = Point.Round((quantityOnTop ? Cover + quantity : Math.Max(quantity, Cover)) + safety);
            return new Levels(reorderPoint, Math.Max(orderUpTo, reorderPoint + 1));
        }
    }
}
