using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Gateway.Suppliers;

/// <param name="Revision">Rises with every change.</param>
/// <param name="Products">How many name it. Their policies and orders follow as notifications.</param>
/// <param name="Warnings">Of the first products whose periods its lead time and order days do not fit.</param>
internal sealed record SupplierSaved(string Id, long Revision, int Products, IReadOnlyList<ProductWarning> Warnings);

internal sealed record ProductWarning(string Product, string Text);

/// <summary>A planner's changes to a supplier's terms and to the budget. The same one again changes nothing.</summary>
internal sealed class SupplierEdits(
    SupplierBook book, SupplierRollout rollout, ProductIndex index, IHostApplicationLifetime lifetime)
{
    /// <summary>As in a settings file.</summary>
    private const int MostSuppliers = 10_000;

    private const int MostWarnings = 10;

    /// <summary>One entry of the settings' <c>suppliers</c>, whose id may be left to the address.</summary>
    public static SupplierTerms Read(string id, JsonField body)
    {
        if (GatewayLimits.CheckNewId(id) is IndexedProduct.NoLabel || id != id.Trim())
            throw new InvalidInputException("id", "must not be \"-\", which is no supplier, nor start or end with a space.");
        var fields = body.AnyFields();
        if (fields.Optional("id") is { } given && given.Id() != id)
            throw given.Error($"is \"{given.Id()}\", but the address names \"{id}\". Leave it out.");
        var json = fields.ToObject();
        json["id"] = id;
        return json.Read(SupplierTermsJson.Read);
    }

    /// <param name="terms">Null leaves it a label of its products.</param>
    /// <exception cref="InvalidInputException">Its minimum value is above the budget for all suppliers.</exception>
    public async Task<SupplierSaved> SetAsync(string id, SupplierTerms? terms, CancellationToken cancellation)
    {
        CheckMinimum(terms, (await book.BudgetAsync(cancellation)).Amount, "minimumValue");
        var isNew = terms is not null && await book.GetAsync(id, cancellation) is null;
        if (isNew && (await book.AllAsync(cancellation)).Count(each => each.Value.Terms is not null) >= MostSuppliers)
            throw new InvalidInputException("id", $"is past the limit of {MostSuppliers:N0} suppliers. Remove one first.");
        var saved = await book.ChangeAsync(id, known => known with { Terms = terms }, rollsOut: true, cancellation);

        // A client that hangs up must not leave half of its products changed.
        await rollout.RunAsync(lifetime.ApplicationStopping);
        var products = (await index.ReadAsync(cancellation)).BySupplier[id].ToList();
        var misfits = products.SelectMany(product => product.Alerts)
            .Where(alert => alert.Kind == AlertKind.SupplierTermsUnused);
        var warnings = misfits.Take(MostWarnings).Select(alert => new ProductWarning(alert.Product, alert.Text));
        return new SupplierSaved(id, saved?.Revision ?? 0, products.Count, [.. warnings]);
    }

    /// <param name="amount">Null for no limit.</param>
    /// <exception cref="InvalidInputException">It is out of range, or below a supplier's minimum value.</exception>
    public async Task SetBudgetAsync(double? amount, CancellationToken cancellation)
    {
        amount = amount is { } most ? Supplier.CheckedBudget(most) : null;
        foreach (var supplier in (await book.AllAsync(cancellation)).Values)
            CheckMinimum(supplier.Terms, amount, "budget");
        await book.ChangeBudgetAsync(known => known with { Amount = amount }, cancellation);
    }

    private static void CheckMinimum(SupplierTerms? terms, double? budget, string place)
    {
        if (terms?.Limits.MinimumValue is { } minimum && minimum > budget)
        {
            throw new InvalidInputException(
                place,
                $"the minimumValue of {minimum:#,0.##} of supplier \"{terms.Id}\" is above the budget of {budget:#,0.##} "
                    + "for all suppliers, so no order could ever be placed. Change one of the two.");
        }
    }
}
