using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Uploads;

/// <summary>Gives products that are forecast from their sales the terms of some settings.</summary>
internal static class UploadTerms
{
    /// <summary>Long enough for any spread that a product may give of its own.</summary>
    private static readonly SupplierTerms StandIn =
        JsonInput.Parse("""{"id": "any", "leadTime": 50}""", SupplierTermsJson.Read);

    /// <summary>
    /// With these settings' terms, labels and inputs, for exactly these stores. What a planner has changed stays.
    /// </summary>
    /// <exception cref="InvalidInputException">Under them, the product could not be planned.</exception>
    public static ProductDefinition With(ProductDefinition product, IEnumerable<string> stores, PlanSettings settings)
    {
        var given = TermsOf(product.Id, stores, settings);
        var merged = DefinitionMerge.Applying.Merge(product.Terms, product.SettingsTerms, given, dropsStores: true)!;
        var terms = merged.WithStores(given.Stores.Keys.ToDictionary(store => store, store => merged.Stores[store]));
        DefinitionChecks.Check(terms);
        var (own, before) = (product.Labels, product.SettingsLabels);
        var named = new ProductLabels(settings.GroupOf(product.Id), settings.SupplierOf(product.Id));
        var labels = new ProductLabels(
            Label(own.Group, before.Group, named.Group), Label(own.Supplier, before.Supplier, named.Supplier));
        var changed = product with
        {
            Network = null,
            Terms = terms,
            SettingsTerms = given,
            Timing = product.TimingsFrom(settings, given),
            Labels = labels,
            SettingsLabels = named,
        };
        return WithInputs(changed.StrictlySuppliedBy(SupplierOf(changed, settings)), settings);
    }

    /// <summary>With the platform's suppliers, which planners may have changed, in place of their own.</summary>
    public static PlanSettings WithSuppliers(this PlanSettings settings, IEnumerable<SupplierTerms?> suppliers) =>
        settings with { Suppliers = [.. suppliers.OfType<SupplierTerms>()] };

    /// <summary>A network has terms of its own, so all that it takes from settings is its supplier.</summary>
    public static ProductDefinition WithSupplier(ProductDefinition product, PlanSettings settings)
    {
        var named = settings.SupplierOf(product.Id);
        var supplier = Label(product.Labels.Supplier, product.SettingsLabels.Supplier, named);
        var changed = product with
        {
            Labels = product.Labels with { Supplier = supplier },
            SettingsLabels = product.SettingsLabels with { Supplier = named },
        };
        return changed.SuppliedBy(SupplierOf(changed, settings));
    }

    /// <summary>With the layers of its lead times and order days, if it follows these settings.</summary>
    public static ProductDefinition WithLayers(ProductDefinition product, PlanSettings settings) =>
        Follows(product, settings) && TryTermsOf(product.Id, product.StoreIds(), settings) is { } given
            ? product with { Timing = product.TimingsFrom(settings, given) }
            : product;

    /// <summary>
    /// With more stores. They get the settings' terms if the product follows those, and otherwise its commonest.
    /// </summary>
    public static ProductDefinition WithStores(
        ProductDefinition product, IEnumerable<string> stores, PlanSettings? settings)
    {
        var (own, added) = (product.Terms!, stores.Except(product.StoreIds()).ToList());
        if (added.Count == 0)
            return product;
        List<string> ids = [.. own.Stores.Keys, .. added];
        if (settings is not null && Follows(product, settings) && TryTermsOf(product.Id, ids, settings) is not null)
            return With(product, ids, settings);

        var (like, commonest) = own.Stores.GroupBy(store => store.Value).MaxBy(same => same.Count())!.First();
        var all = own.Stores.Concat(added.Select(store => KeyValuePair.Create(store, commonest)));
        var timed = added.Aggregate(product, (each, store) => each.WithTimingOf(store, product, like));
        return timed with { Terms = own.WithStores(all.ToDictionary()) };
    }

    /// <summary>Whether the product has its terms from these settings or from none, not from another upload's.</summary>
    public static bool Follows(ProductDefinition product, PlanSettings settings) =>
        product.SettingsTerms is not { } given
        || Fingerprint.Same(given, TryTermsOf(product.Id, given.Stores.Keys, settings));

    private static ProductDefinition WithInputs(ProductDefinition product, PlanSettings settings)
    {
        var sales = Calendars.WithoutSales(product.Id, product.StoreIds());
        var given = settings.InputsFor(sales, product.Assortment!.ToHistory()) with { Group = null };
        var inputs = DefinitionMerge.Applying.Merge(product.Inputs, product.SettingsInputs, given);
        var changed = product with { Inputs = inputs, SettingsInputs = given };
        InputChecks.Check(changed, product.Inputs);
        return changed;
    }

    private static string? Label(string? own, string? before, string? given) => given == before ? own : given ?? own;

    private static SupplierTerms? SupplierOf(ProductDefinition product, PlanSettings settings) =>
        product.Labels.Supplier is { } id ? settings.Suppliers.FirstOrDefault(supplier => supplier.Id == id) : null;

    /// <summary>
    /// Apart from the supplier's, which can change without the settings. Where only that gives a lead time, another
    /// stands in.
    /// </summary>
    private static ProductTerms TermsOf(string product, IEnumerable<string> stores, PlanSettings settings)
    {
        var sales = Calendars.WithoutSales(product, stores);
        try
        {
            return (settings with { Suppliers = [] }).TermsFor(sales);
        }
        catch (InvalidInputException) when (settings.SupplierOf(product) is { } supplier)
        {
            return (settings with { Suppliers = [StandIn with { Id = supplier }] }).TermsFor(sales);
        }
    }

    /// <returns>Null if a term is missing.</returns>
    public static ProductTerms? TryTermsOf(string product, IEnumerable<string> stores, PlanSettings settings)
    {
        try
        {
            return TermsOf(product, stores, settings);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}
