using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>One page of the product list, under figures for all products.</summary>
/// <param name="Products">How many there are, whether they match the search or not. Likewise <paramref name="Planning"/> and <paramref name="Failed"/>.</param>
/// <param name="Figures">Null until a product has a policy.</param>
internal sealed record ProductOverview(int Products, int Planning, int Failed, ProductOverview.Sums? Figures, ProductList Page)
{
    /// <param name="status">Lists only the products that have it.</param>
    public static async Task<ProductOverview> GetAsync(
        ProductQueries queries, string? search, string? status, string sort = "product", int offset = 0, int limit = 1, CancellationToken cancellation = default)
    {
        var rows = await queries.RowsAsync(cancellation).ToListAsync(cancellation);
        var policies = rows.Select(row => row.Policy).OfType<PolicySummary>().ToList();
        var listed = status is null ? rows : rows.Where(row => row.Status.ToString().Equals(status, StringComparison.OrdinalIgnoreCase));
        return new ProductOverview(
            rows.Count,
            rows.Count(row => row.Status == ProductStatus.Planning),
            rows.Count(row => row.Status == ProductStatus.Failed),
            policies.Count == 0 ? null : Sum(policies),
            ProductList.Of(listed, search, sort, (int)Requests.NotNegative(offset, "offset"), Requests.PageSize(limit)));
    }

    private static Sums Sum(List<PolicySummary> policies)
    {
        var totals = PlanTotals.Of(
            policies.Select(policy => (policy.Cost, policy.TextbookCost, policy.Cost / (1 + policy.Gap))));
        return new Sums(
            totals.Cost,
            totals.TextbookCost,
            totals.Saving,
            totals.Gap,
            totals.Unbounded,
            policies.Min(policy => policy.FillRate));
    }

    /// <param name="Gap">Of the products that have a lower bound.</param>
    /// <param name="Unbounded">How many have none.</param>
    internal sealed record Sums(double Cost, double TextbookCost, double Saving, double? Gap, int Unbounded, double LowestFillRate);
}
