namespace SupplyChain.Gateway.Catalog;

/// <summary>One page of the products that match a search.</summary>
/// <param name="Total">How many match. <paramref name="Planning"/> and <paramref name="Failed"/> count among those.</param>
internal sealed record ProductList(int Total, int Planning, int Failed, IReadOnlyList<ProductRow> Products)
{
    private static readonly SortOrders<ProductRow> Orders = new("product", new()
    {
        ["stores"] = row => row.Stores,
        ["cost"] = row => row.Policy?.Cost,
        ["saving"] = row => row.Policy?.Saving,
        ["gap"] = row => row.Policy?.Gap,
        ["fillRate"] = row => row.Policy?.FillRate,
        ["changedAt"] = row => row.Policy?.ChangedAt.ToUnixTimeMilliseconds(),
    });

    /// <param name="search">Part of a product's id, in any letter case.</param>
    /// <param name="sort"><c>product</c> or a figure's name, after a minus for descending. Rows without the figure come last.</param>
    public static ProductList Of(IEnumerable<ProductRow> all, string? search, string sort, int offset, int limit)
    {
        var rows = all.Where(row => row.Product.Contains(search ?? "", StringComparison.OrdinalIgnoreCase))
            .OrderBy(row => row.Product, StringComparer.OrdinalIgnoreCase)
            .ToList();
        return new ProductList(
            rows.Count,
            rows.Count(row => row.Status == ProductStatus.Planning),
            rows.Count(row => row.Status == ProductStatus.Failed),
            [.. Orders.Sort(rows, sort).Skip(offset).Take(limit)]);
    }
}
