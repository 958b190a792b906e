using SupplyChain.Contracts.Products;

namespace SupplyChain.Gateway.Catalog;

/// <summary>A product in the list.</summary>
/// <param name="Stores">Those that have not been ended.</param>
/// <param name="Policy">Null until there is one.</param>
/// <param name="Problem">Why the status is <see cref="ProductStatus.Failed"/>.</param>
/// <param name="StalledSince">When its oldest event began to wait, if that is too long ago.</param>
internal sealed record ProductRow(
    string Product, ProductStatus Status, int Stores, PolicySummary? Policy, string? Problem, DateTimeOffset? StalledSince)
{
    public string? Group { get; init; }

    public string? Supplier { get; init; }

    /// <summary>The locations whose levels a planner has set, with <c>warehouse</c> for the warehouse.</summary>
    public IReadOnlyList<string> Overridden { get; init; } = [];

    /// <summary>Whether some store's fill rate is below its target, so that the saving is not all gain.</summary>
    public bool MissesTarget => Policy?.MissedTargets is [_, ..];

    public static ProductRow Of(ProductEntry entry, DateTimeOffset? stalledSince)
    {
        var status = entry.Life == ProductLife.Ended ? ProductStatus.Ended
            : entry.Awaiting is not null ? ProductStatus.Planning
            : entry.IsPastEnd ? ProductStatus.Ended
            : entry.Problem is not null ? ProductStatus.Failed
            : ProductStatus.Planned;
        var stores = entry.Stores.Except(entry.EndedStores).Count();
        var row = new ProductRow(entry.Id, status, stores, entry.Policy, entry.Problem, StalledSince: null)
        {
            Group = entry.Labels.Group,
            Supplier = entry.Labels.Supplier,
            Overridden = entry.Overridden,
        };
        return row.WithStall(stalledSince);
    }

    /// <summary>Whoever waits until no product is planning must go on waiting through a stall.</summary>
    public ProductRow WithStall(DateTimeOffset? since) => since is null ? this : this with
    {
        Status = Status is ProductStatus.Planning or ProductStatus.Ended ? Status : ProductStatus.Stalled,
        StalledSince = since,
    };
}

internal enum ProductStatus
{
    /// <summary>Its latest definition has not been worked through yet.</summary>
    Planning,
    Planned,
    Failed,

    /// <summary>Its policy does not reflect sales that arrived long ago.</summary>
    Stalled,

    /// <summary>It is not planned any more, and counts in no order, alert or total.</summary>
    Ended,
}
