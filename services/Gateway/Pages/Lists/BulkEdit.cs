using System.Collections.Concurrent;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>One change to many products. Each takes all of it or none, and one that refuses holds no other up.</summary>
/// <param name="Products">Null for all that match the request's filter.</param>
/// <param name="Group">Null leaves it, and empty text removes it. Likewise <paramref name="Supplier"/>.</param>
internal sealed record BulkEdit(IReadOnlyList<string>? Products, TermsEdit? Terms, string? Group, string? Supplier)
{
    /// <summary>Writes that wait together share a trip to the disk.</summary>
    private const int AtOnce = 8;

    public static async Task<Outcome> PostAsync(
        [AsParameters] ProductFilter filter,
        HttpRequest request,
        ProductIndex index,
        ProductCatalog catalog,
        IHostApplicationLifetime lifetime)
    {
        var edit = await request.ReadJsonAsync(Read);
        var products = edit.Products
            ?? [.. filter.Apply(await index.ReadAsync(request.HttpContext.RequestAborted)).Select(product => product.Id)];

        // Leaving the page must not leave half of them changed.
        var stopping = lifetime.ApplicationStopping;
        var options = new ParallelOptions { MaxDegreeOfParallelism = AtOnce, CancellationToken = stopping };
        var refused = new ConcurrentBag<Refusal>();
        await Parallel.ForEachAsync(products, options, async (product, cancellation) =>
        {
            if (await edit.TryAsync(product, catalog, cancellation) is { } reason)
                refused.Add(new Refusal(product, reason));
        });
        return new Outcome(
            products.Count - refused.Count, [.. refused.OrderBy(each => each.Product, StringComparer.OrdinalIgnoreCase)]);
    }

    private static BulkEdit Read(JsonField json)
    {
        var fields = json.Fields("products", "terms", "group", "supplier");
        var edit = new BulkEdit(
            fields.Optional("products")?.Items().Select(item => item.Id()).Distinct().ToList(),
            fields.Optional("terms") is { } terms ? TermsEdit.Read(terms) : null,
            ReadLabel(fields.Optional("group")),
            ReadLabel(fields.Optional("supplier")));
        return edit is { Terms: null, Group: null, Supplier: null }
            ? throw json.Error("There is nothing to change. Give terms, a group or a supplier.")
            : edit;
    }

    private static string? ReadLabel(JsonField? field) => field?.Id().Trim() switch
    {
        null => null,
        "" or IndexedProduct.NoLabel => "",
        var label => GatewayLimits.CheckId(label, field.Path),
    };

    private static string? Relabel(string? label, string? given) => given is "" ? null : given ?? label;

    /// <returns>Why the product was left as it is; null if it was not.</returns>
    private async Task<string?> TryAsync(string product, ProductCatalog catalog, CancellationToken cancellation)
    {
        try
        {
            var changed = await catalog.ChangeAsync(product, ApplyTo, cancellation, bulk: true);
            return changed is null ? "There is no such product." : null;
        }
        catch (InvalidInputException fault)
        {
            return fault.Message;
        }
    }

    private ProductDefinition ApplyTo(ProductDefinition product)
    {
        var labels = new ProductLabels(Relabel(product.Labels.Group, Group), Relabel(product.Labels.Supplier, Supplier));
        var changed = Terms is null ? product : Terms.ApplyTo(product);
        return changed with { Labels = labels };
    }

    /// <param name="Changed">How many now have the change, whether or not they had it before.</param>
    internal sealed record Outcome(int Changed, IReadOnlyList<Refusal> Refused);

    internal sealed record Refusal(string Product, string Reason);
}
