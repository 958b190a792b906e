using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Catalog;

/// <summary>
/// Carries a change over to a definition that has had changes of its own, term by term: a three-way merge. So new settings
/// keep a lead time that a planner has committed, unless they change that very lead time.
/// </summary>
internal sealed class DefinitionMerge
{
    private readonly bool changeWins;

    private DefinitionMerge(bool changeWins) => this.changeWins = changeWins;

    /// <summary>Where both have changed a term, the change that is carried over wins.</summary>
    public static DefinitionMerge Applying { get; } = new(changeWins: true);

    /// <summary>What has been changed since stays.</summary>
    public static DefinitionMerge Undoing { get; } = new(changeWins: false);

    /// <param name="dropsStores">
    /// Whether a store that <paramref name="to"/> lacks and <paramref name="from"/> has is removed.
    /// </param>
    public ProductDefinition Merge(
        ProductDefinition own, ProductDefinition from, ProductDefinition to, bool dropsStores) => own with
        {
            Network = Pick(own.Network, from.Network, to.Network),
            Terms = Merge(own.Terms, from.Terms, to.Terms, dropsStores),
            SettingsTerms = Merge(own.SettingsTerms, from.SettingsTerms, to.SettingsTerms, dropsStores),
            Assortment = Pick(own.Assortment, from.Assortment, to.Assortment),
            Labels = Pick(own.Labels, from.Labels, to.Labels),
            SettingsLabels = Pick(own.SettingsLabels, from.SettingsLabels, to.SettingsLabels),
        };

    public ProductTerms? Merge(ProductTerms? own, ProductTerms? from, ProductTerms? to, bool dropsStores)
    {
        if (own is null || from is null || to is null || Shape(own) != Shape(from) || Shape(from) != Shape(to))
            return Pick(own, from, to);

        var dropped = dropsStores ? from.Stores.Keys.Except(to.Stores.Keys) : [];
        var stores = own.Stores.Keys.Union(to.Stores.Keys).Except(dropped).ToDictionary(
            id => id,
            id => (own.Stores.GetValueOrDefault(id), from.Stores.GetValueOrDefault(id), to.Stores.GetValueOrDefault(id)) switch
            {
                ({ } kept, { } before, { } after) => Merge(kept, before, after),
                var (kept, _, after) => kept ?? after!,
            });
        var warehouse = Merge(own.Warehouse, from.Warehouse, to.Warehouse);
        return new ProductTerms(warehouse, stores, own.CostBasis, own.LostSales);
    }

    private static (bool, CostBasis, bool) Shape(ProductTerms terms) =>
        (terms.Warehouse.IsAbsent, terms.CostBasis, terms.LostSales);

    private LocationTerms Merge(LocationTerms own, LocationTerms from, LocationTerms to)
    {
        T Term<T>(Func<LocationTerms, T> term) => Pick(term(own), term(from), term(to));

        // A shortage cost and a fill-rate target replace each other.
        var shortage = Term(terms => new { terms.BackorderCost, terms.FillRateTarget });
        return own with
        {
            LeadTime = Term(terms => terms.LeadTime),
            OrderCost = Term(terms => terms.OrderCost),
            HoldingCost = Term(terms => terms.HoldingCost),
            BackorderCost = shortage.BackorderCost,
            FillRateTarget = shortage.FillRateTarget,
            UnitCost = Term(terms => terms.UnitCost),
            CasePack = Term(terms => terms.CasePack),
            MinimumOrder = Term(terms => terms.MinimumOrder),
        };
    }

    private T Pick<T>(T own, T from, T to) => Same(own, from) || (changeWins && !Same(from, to)) ? to : own;

    private static bool Same<T>(T one, T other) => Equals(one, other) || Fingerprint.Same(one, other);
}
