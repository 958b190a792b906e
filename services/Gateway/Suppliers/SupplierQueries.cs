using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Lists;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Suppliers;

/// <summary>One page of the suppliers, by name.</summary>
/// <param name="Total">How many match.</param>
/// <param name="Budget">For all suppliers together.</param>
internal sealed record SupplierList(int Total, double? Budget, IReadOnlyList<SupplierRow> Suppliers);

/// <summary>The suppliers that have terms, and those that a product names.</summary>
internal sealed class SupplierQueries(
    SupplierBook book, ProductIndex index, Documents<SupplierPlan> plans, Documents<CurrentPurchaseOrder> orders)
{
    /// <param name="search">Part of an id, in any letter case.</param>
    public async Task<SupplierList> ListAsync(string search, int offset, int limit, CancellationToken cancellation)
    {
        var (suppliers, products) = (await book.AllAsync(cancellation), await index.ReadAsync(cancellation));
        var matching = IdsOf(suppliers, products)
            .Where(id => id.Contains(search, StringComparison.OrdinalIgnoreCase))
            .Order(ProductIndex.ByName)
            .ToList();
        var rows = new List<SupplierRow>();
        foreach (var id in matching.Page(offset, limit))
            rows.Add(await RowAsync(id, suppliers, products, cancellation));
        return new SupplierList(matching.Count, (await book.BudgetAsync(cancellation)).Amount, rows);
    }

    /// <returns>Null if there is no such supplier.</returns>
    public async Task<SupplierRow?> GetAsync(string id, CancellationToken cancellation)
    {
        var products = await index.ReadAsync(cancellation);
        var known = await book.GetAsync(id, cancellation);
        Dictionary<string, SupplierDefinition> own = known is null ? [] : new() { [id] = known };
        return IdsOf(own, products).Contains(id) ? await RowAsync(id, own, products, cancellation) : null;
    }

    private static IEnumerable<string> IdsOf(Dictionary<string, SupplierDefinition> suppliers, ProductSnapshot products) =>
        suppliers.Values.Where(supplier => supplier.Terms is not null)
            .Select(supplier => supplier.Id)
            .Union(products.All.Select(product => product.Row.Supplier).OfType<string>());

    private async Task<SupplierRow> RowAsync(
        string id,
        Dictionary<string, SupplierDefinition> suppliers,
        ProductSnapshot products,
        CancellationToken cancellation)
    {
        var plan = await plans.GetAsync(Keys.OfSupplier(id), cancellation);
        var order = await orders.GetAsync(Keys.OfSupplier(id), cancellation);
        return SupplierRow.Of(id, suppliers, [.. products.BySupplier[id]], plan, order is { Products: > 0 } ? order : null);
    }
}
