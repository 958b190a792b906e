using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Suppliers;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>One page of the product list. The counts, figures and labels are for all products.</summary>
/// <param name="Figures">Null until a product has a policy.</param>
/// <param name="Total">How many match the filter.</param>
internal sealed record ProductOverview(
    int Products,
    int Planning,
    int Failed,
    int Ended,
    int Overridden,
    int MissesTarget,
    CostTotals? Figures,
    IReadOnlyList<string> Groups,
    IReadOnlyList<string> Suppliers,
    int Total,
    IReadOnlyList<ProductOverview.Row> Rows)
{
    private static readonly SortOrders<IndexedProduct> Orders = new("product", new()
    {
        ["demand"] = OfLive(product => product.WeeklyDemand),
        ["cover"] = product => product.WeeksOfCover,
        ["cost"] = OfLive(product => product.WeeklyCost),
        ["saving"] = OfLive(product => product.Row.Policy?.Saving),
        ["fillRate"] = OfLive(product => product.Row.Policy?.FillRate),
        ["changedAt"] = OfLive(product => product.Row.Policy?.ChangedAt.ToUnixTimeMilliseconds()),
    });

    public static async Task<ProductOverview> GetAsync(
        ProductIndex index,
        SupplierBook suppliers,
        [AsParameters] ProductFilter filter,
        string sort = "product",
        int offset = 0,
        int limit = 1,
        CancellationToken cancellation = default)
    {
        var products = await index.ReadAsync(cancellation);
        var matching = filter.Apply(products).ToList();
        var figures = CostTotals.Of(products, await suppliers.AllAsync(cancellation));
        return new ProductOverview(
            products.All.Count,
            products.Count(ProductStatus.Planning),
            products.Count(ProductStatus.Failed),
            products.Count(ProductStatus.Ended),
            products.Live.Count(product => product.Row.Overridden.Count > 0),
            figures?.MissedTargets ?? 0,
            figures,
            Labels(products.All.Select(product => product.Row.Group)),
            Labels(products.All.Select(product => product.Row.Supplier)),
            matching.Count,
            [.. Orders.Sort(matching, sort).Page(offset, limit).Select(product => RowOf(product, products))]);
    }

    private static Func<IndexedProduct, double?> OfLive(Func<IndexedProduct, double?> figure) =>
        product => product.IsLive ? figure(product) : null;

    private static List<string> Labels(IEnumerable<string?> labels) =>
        [.. labels.OfType<string>().Distinct().Order(StringComparer.OrdinalIgnoreCase)];

    private static Row RowOf(IndexedProduct product, ProductSnapshot products) => product.IsLive
        ? new(product.Row, products.ClassOf(product), product.WeeklyDemand, product.WeeksOfCover, product.WeeklyCost)
        : new(product.Row with { Policy = null, Overridden = [] }, null, null, null, null);

    /// <param name="Demand">Units a week.</param>
    /// <param name="Cover">In weeks.</param>
    /// <param name="Cost">A week, without purchases.</param>
    internal sealed record Row(ProductRow Summary, string? Abc, double? Demand, double? Cover, double? Cost);
}
