namespace SupplyChain.Gateway.Catalog;

/// <summary>A product in the list.</summary>
/// <param name="Policy">Null until there is one.</param>
/// <param name="Problem">Why the status is <see cref="ProductStatus.Failed"/>.</param>
/// <param name="StalledSince">When its oldest event began to wait, if that is too long ago.</param>
internal sealed record ProductRow(
    string Product, ProductStatus Status, int Stores, PolicySummary? Policy, string? Problem, DateTimeOffset? StalledSince)
{
    public static ProductRow Of(ProductEntry entry, DateTimeOffset? stalledSince)
    {
        // Whoever waits until no product is planning must go on waiting through a stall.
        var status = entry.Awaiting is not null ? ProductStatus.Planning
            : stalledSince is not null ? ProductStatus.Stalled
            : entry.Problem is not null ? ProductStatus.Failed
            : ProductStatus.Planned;
        return new ProductRow(entry.Id, status, entry.Stores.Count, entry.Policy, entry.Problem, stalledSince);
    }
}

internal enum ProductStatus
{
    /// <summary>Its latest definition has not been worked through yet.</summary>
    Planning,
    Planned,
    Failed,

    /// <summary>Its policy does not reflect sales that arrived long ago.</summary>
    Stalled,
}
