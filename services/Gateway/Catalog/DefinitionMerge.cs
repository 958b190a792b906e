using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory.Forecasting;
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
            Timing = Merge(own.Timing, from.Timing, to.Timing, timing => timing.Store, Merge),
            Assortment = Pick(own.Assortment, from.Assortment, to.Assortment),
            Labels = Pick(own.Labels, from.Labels, to.Labels),
            SettingsLabels = Pick(own.SettingsLabels, from.SettingsLabels, to.SettingsLabels),
            Inputs = Merge(own.Inputs, from.Inputs, to.Inputs),
            SettingsInputs = Merge(own.SettingsInputs, from.SettingsInputs, to.SettingsInputs),
        };

    public ForecastInputs Merge(ForecastInputs own, ForecastInputs from, ForecastInputs to) => Same(own, from) ? to : new()
    {
        Lives = Merge(own.Lives, from.Lives, to.Lives, life => life.Store, Merge),
        Adjustments = Merge(own.Adjustments, from.Adjustments, to.Adjustments, InputEdits.Key, Pick),
        Outliers = Merge(own.Outliers, from.Outliers, to.Outliers, ruling => (ruling.Store, ruling.Period), Pick),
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

    /// <summary>Term by term, as <see cref="TimingFields.TermOf"/> has them.</summary>
    /// <exception cref="Inventory.InvalidInputException">The outcome's limits contradict each other.</exception>
    public SupplierTerms? Merge(SupplierTerms? own, SupplierTerms? from, SupplierTerms? to)
    {
        if (Same(own, from) || Same(from, to))
            return Pick(own, from, to);

        static ILookup<string, KeyValuePair<string, JsonNode?>> ByTerm(SupplierTerms? terms) =>
            (terms is null ? [] : SupplierTermsJson.Write(terms)).ToLookup(field => TimingFields.TermOf(field.Key));

        var (kept, before, after) = (ByTerm(own), ByTerm(from), ByTerm(to));
        var fields = kept.Concat(after).Select(term => term.Key).Distinct()
            .SelectMany(term => Pick(kept[term], before[term], after[term]))
            .Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone()));
        var merged = new JsonObject(fields) { ["id"] = (own ?? from)!.Id };
        return merged.Count == 1 && (own is null || to is null) ? null : merged.Read(SupplierTermsJson.Read);
    }

    private static (bool, CostBasis, bool) Shape(ProductTerms terms) =>
        (terms.Warehouse.IsAbsent, terms.CostBasis, terms.LostSales);

    /// <param name="merge">Is given the three items with one key, or null for one that a list lacks.</param>
    private static List<T> Merge<T, TKey>(
        IReadOnlyList<T> own, IReadOnlyList<T> from, IReadOnlyList<T> to, Func<T, TKey> key, Func<T?, T?, T?, T?> merge)
        where T : class
    {
        var (kept, before, after) = (own.ToLookup(key), from.ToLookup(key), to.ToLookup(key));
        var merged = own.Concat(to).Select(key).Distinct()
            .Select(each => merge(kept[each].LastOrDefault(), before[each].LastOrDefault(), after[each].LastOrDefault()));
        return [.. merged.OfType<T>()];
    }

    private LifeCycle? Merge(LifeCycle? own, LifeCycle? from, LifeCycle? to)
    {
        var empty = new LifeCycle((own ?? to)!.Store);
        T Field<T>(Func<LifeCycle, T> field) => Pick(field(own ?? empty), field(from ?? empty), field(to ?? empty));

        var like = Field(life => new { life.LikeProduct, life.LikeStore });
        var merged = empty with
        {
            StartsOn = Field(life => life.StartsOn),
            EndsOn = Field(life => life.EndsOn),
            LikeProduct = like.LikeProduct,
            LikeStore = like.LikeStore,
            LikeFactor = Field(life => life.LikeFactor),
        };
        return merged.SaysAnything() ? merged : null;
    }

    private LocationTiming? Merge(LocationTiming? own, LocationTiming? from, LocationTiming? to)
    {
        // What was stated is the only record of the terms that a supplier's have displaced.
        if (own is null || from is null || to is null)
            return to is null && own?.Stated is not null ? own : Pick(own, from, to);
        static LocationTiming Unedited(LocationTiming timing) => timing with { Edits = [] };
        return Pick(Unedited(own), Unedited(from), Unedited(to)) with { Edits = Pick(own.Edits, from.Edits, to.Edits) };
    }

    private LocationTerms Merge(LocationTerms own, LocationTerms from, LocationTerms to)
    {
        T Term<T>(Func<LocationTerms, T> term) => Pick(term(own), term(from), term(to));

        // A shortage cost and a fill-rate target replace each other.
        var shortage = Term(terms => new { terms.BackorderCost, terms.FillRateTarget });
        return Term(DeliveryTime.Of).ApplyTo(own) with
        {
            OrderCost = Term(terms => terms.OrderCost),
            HoldingCost = Term(terms => terms.HoldingCost),
            BackorderCost = shortage.BackorderCost,
            FillRateTarget = shortage.FillRateTarget,
            UnitCost = Term(terms => terms.UnitCost),
            CasePack = Term(terms => terms.CasePack),
            MinimumOrder = Term(terms => terms.MinimumOrder),
            OrderDays = Term(terms => terms.OrderDays),
            Capacity = Term(terms => terms.Capacity),
            UnitSize = Term(terms => terms.UnitSize),
        };
    }

    public T Pick<T>(T own, T from, T to) => Same(own, from) || (changeWins && !Same(from, to)) ? to : own;

    private static bool Same<T>(T one, T other) => Equals(one, other) || Fingerprint.Same(one, other);
}
