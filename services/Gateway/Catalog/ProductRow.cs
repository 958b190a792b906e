namespace SupplyChain.Gateway.Catalog;

/// <summary>A product in the list.</summary>
/// <param name="Policy">Null until there is one.</param>
/// <param name="Problem">Why the status is <see cref="ProductStatus.Failed"/>.</param>
internal sealed record ProductRow(string Product, ProductStatus Status, int Stores, PolicySummary? Policy, string? Problem)
{
    public static ProductRow Of(ProductEntry entry)
    {
        var status = entry.Awaiting is not null ? ProductStatus.Planning : entry.Problem is not null ? ProductStatus.Failed : ProductStatus.Planned;
        return new ProductRow(entry.Id, status, entry.Stores.Count, entry.Policy, entry.Problem);
    }
}

internal enum ProductStatus
{
    /// <summary>Its latest definition has not been worked through yet.</summary>
    Planning,
    Planned,
    Failed,
}
