using SupplyChain.Gateway.Purchasing;

namespace SupplyChain.Gateway.Lists;

/// <summary>One page of the alerts, with the most money first.</summary>
/// <param name="Total">How many match.</param>
/// <param name="Kinds">How many there are of each kind, whichever kind was asked for.</param>
internal sealed record AlertList(int Total, IReadOnlyList<AlertCount> Kinds, IReadOnlyList<Alert> Alerts)
{
    public static async Task<AlertList> GetAsync(
        ProductIndex index,
        SupplierAlerts suppliers,
        string? kind,
        string? product,
        string? store,
        int offset = 0,
        int limit = 100,
        CancellationToken cancellation = default)
    {
        AlertKind? wanted = kind is null ? null : QueryChoice.Read<AlertKind>(kind, "kind");
        var products = await index.ReadAsync(cancellation);
        var all = products.Alerts().Concat(await suppliers.ListAsync(products, cancellation))
            .Where(alert => (product is null || alert.Product == product) && (store is null || alert.Store == store))
            .ToList();
        var matching = wanted is null ? all : all.FindAll(alert => alert.Kind == wanted);
        var counts = all.CountBy(alert => alert.Kind).Select(count => new AlertCount(count.Key, count.Value));
        return new AlertList(
            matching.Count,
            [.. counts.OrderBy(count => count.Kind)],
            [.. matching.OrderByDescending(alert => alert.Money).Page(offset, limit)]);
    }
}

internal sealed record AlertCount(AlertKind Kind, int Count);
