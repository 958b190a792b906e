using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>Which products the list shows, downloads or edits. All that is given must hold.</summary>
/// <param name="Search">Part of a product's id, in any letter case.</param>
/// <param name="Status">A <see cref="ProductStatus"/>, or <c>overridden</c> or <c>missesTarget</c>.</param>
/// <param name="Group"><see cref="IndexedProduct.NoLabel"/> for none. Likewise <paramref name="Supplier"/>.</param>
internal sealed record ProductFilter(string? Search, string? Status, string? Group, string? Supplier, string? Abc)
{
    public IEnumerable<IndexedProduct> Apply(ProductSnapshot products)
    {
        if (Abc is not null && !AbcClasses.Names.Contains(Abc))
            throw new InvalidInputException("abc", "must be A, B or C.");
        var hasStatus = StatusTest();
        return products.All.Where(product =>
            product.Id.Contains(Search ?? "", StringComparison.OrdinalIgnoreCase)
            && hasStatus(product)
            && (Group is null || Group == (product.Row.Group ?? IndexedProduct.NoLabel))
            && (Supplier is null || Supplier == (product.Row.Supplier ?? IndexedProduct.NoLabel))
            && (Abc is null || Abc == products.ClassOf(product)));
    }

    private Func<IndexedProduct, bool> StatusTest()
    {
        switch (Status)
        {
            case null:
                return _ => true;
            case "overridden":
                return product => product is { IsLive: true, Row.Overridden.Count: > 0 };
            case "missesTarget":
                return product => product is { IsLive: true, Row.MissesTarget: true };
            default:
                var status = QueryChoice.Read<ProductStatus>(Status, "status");
                return product => product.Row.Status == status;
        }
    }
}
