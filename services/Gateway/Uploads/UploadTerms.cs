using SupplyChain.Contracts.Products;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Uploads;

/// <summary>Gives products that are forecast from their sales the terms of some settings.</summary>
internal static class UploadTerms
{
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
        return WithInputs(
            product with { Network = null, Terms = terms, SettingsTerms = given, Labels = labels, SettingsLabels = named },
            settings);

        static string? Label(string? own, string? before, string? given) => given == before ? own : given ?? own;
    }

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

        var commonest = own.Stores.Values.CountBy(terms => terms).MaxBy(terms => terms.Value).Key;
        var all = own.Stores.Concat(added.Select(store => KeyValuePair.Create(store, commonest)));
        return product with { Terms = own.WithStores(all.ToDictionary()) };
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

    private static ProductTerms TermsOf(string product, IEnumerable<string> stores, PlanSettings settings) =>
        settings.TermsFor(Calendars.WithoutSales(product, stores));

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
