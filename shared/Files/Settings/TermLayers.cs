using SupplyChain.Files.Json;

namespace SupplyChain.Files.Settings;

/// <summary>Lays one product's terms over one another: the general ones, its supplier's, and its own.</summary>
internal sealed class TermLayers(PlanSettings settings, string product)
{
    /// <summary>A sheet of prices and sizes is no reason to have a warehouse, nor is a supplier.</summary>
    public bool HasWarehouse => settings.Warehouse != GivenTerms.None
        || AtWarehouse(GivenTerms.None) with { UnitCost = null, HoldingRate = null, UnitSize = null } != GivenTerms.None;

    /// <summary>The terms of the warehouse or, without one, of this store.</summary>
    public GivenTerms OfBuyer(string store) => HasWarehouse ? For([]).Warehouse : For([store]).Stores[store];

    /// <returns>A warehouse that is <see cref="GivenTerms.None"/> where the stores buy.</returns>
    public (GivenTerms Warehouse, Dictionary<string, GivenTerms> Stores) For(IEnumerable<string> storeIds)
    {
        var supplier = settings.SupplierTermsOf(product)?.OfBuyer ?? GivenTerms.None;
        var rate = new GivenTerms { HoldingRate = settings.HoldingRate };
        var past = settings.OverridesFor(product, null).LastOrDefault(given => given.Past is not null)?.Past;
        GivenTerms Measured(GivenTerms buyer) =>
            past is null ? buyer : buyer with { LeadTime = (buyer.LeadTime ?? new()).MeasuredAs(past) };
        if (!HasWarehouse)
        {
            // The stores buy, and pay the price themselves.
            var own = AtWarehouse(GivenTerms.None);
            var general = rate with { UnitSize = own.UnitSize };
            var buyers = storeIds.ToDictionary(store => store, store => Measured(InStore(store, general, supplier)));
            return (GivenTerms.None, AddUnitCost(buyers, own.UnitCost ?? 0));
        }

        // A unit is as large on the supplier's truck as in a store.
        var stores = storeIds.ToDictionary(store => store, store => InStore(store, rate, GivenTerms.None));
        var size = stores.Values.Max(store => store.UnitSize);
        var warehouse = Measured(AtWarehouse(supplier)).Over(rate with { UnitSize = size });
        if (warehouse is not { HoldingRate: not null, UnitCost: null })
            return (warehouse, stores);

        // Where only the stores have a unit cost, the least of theirs is the price that the warehouse paid.
        var price = stores.Values.Select(store => store.UnitCost ?? 0).DefaultIfEmpty().Min();
        return (warehouse with { UnitCost = price }, AddUnitCost(stores, -price));
    }

    private static Dictionary<string, GivenTerms> AddUnitCost(Dictionary<string, GivenTerms> stores, double cost) =>
        stores.ToDictionary(store => store.Key, store => store.Value with { UnitCost = (store.Value.UnitCost ?? 0) + cost });

    private GivenTerms AtWarehouse(GivenTerms supplier) =>
        Layered(settings.Warehouse, supplier, null, given => given.Warehouse);

    private GivenTerms InStore(string store, GivenTerms general, GivenTerms supplier) =>
        Layered(settings.Stores.Over(general), supplier, store, given => given.Stores);

    private GivenTerms Layered(
        GivenTerms general, GivenTerms supplier, string? store, Func<TermsOverride, GivenTerms> part) =>
        settings.OverridesForAll.Select(part)
            .Append(supplier)
            .Concat(settings.OverridesFor(product, store).Select(part))
            .Aggregate(general, (below, terms) => terms.Over(below));
}
