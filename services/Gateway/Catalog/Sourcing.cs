using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Gateway.Timing;
using SupplyChain.Gateway.Uploads;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Gives a definition the lead time and order days of its supplier, as they stand.</summary>
internal sealed class Sourcing(SupplierBook suppliers, SettingsStore settings)
{
    /// <returns>The definition to store, and the supplier that it rests on.</returns>
    /// <exception cref="InvalidInputException">A planner's new edit does not fit the product's periods.</exception>
    public async Task<(ProductDefinition Product, SupplierDefinition? Supplier)> SupplyAsync(
        ProductDefinition? known, ProductDefinition changed, CancellationToken cancellation)
    {
        var supplier = await suppliers.GetAsync(changed.Labels.Supplier, cancellation);
        var terms = supplier?.Terms;

        // Only the settings can tell which terms of a product from format version 3 are its own.
        var lacksLayers = changed is { SettingsTerms: not null } && changed.Timing.All(timing => timing.Stated is not null);
        if (lacksLayers && terms.SetsTiming() && await settings.InForceAsync(cancellation) is { } stored)
            changed = UploadTerms.WithLayers(changed, stored);

        var supplied = changed.SuppliedBy(terms);
        if (known is not null && changed.HasNewEdits(known))
            changed.StrictlySuppliedBy(supplied.SupplierProblem is null ? terms : null);
        return (supplied, supplier);
    }

    /// <summary>Call it once the product's entry names the supplier, so that every later rollout finds it.</summary>
    /// <returns>False if the supplier has changed since the product took its terms.</returns>
    public async Task<bool> SettleAsync(ProductDefinition? before, ProductDefinition product, SupplierDefinition? taken)
    {
        var supplier = await suppliers.GetAsync(product.Labels.Supplier, CancellationToken.None);
        if (product.SupplierProblem is null)
            await suppliers.PlaceDaysAsync(supplier, before?.Periods(), product.Periods(), CancellationToken.None);
        return supplier?.Terms == taken?.Terms;
    }
}
