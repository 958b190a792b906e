using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>One page of the stores.</summary>
/// <param name="Stores">How many there are. <paramref name="Total"/> is how many match the search.</param>
internal sealed record StoreList(int Stores, int Total, IReadOnlyList<StoreTotals> Rows)
{
    private static readonly SortOrders<StoreTotals> Orders = new("store", new()
    {
        ["products"] = store => store.Products,
        ["units"] = store => store.Units,
        ["value"] = store => store.Value,
        ["cover"] = store => store.Cover,
        ["order"] = store => store.Order,
        ["alerts"] = store => store.Alerts,
    });

    public static async Task<StoreList> GetAsync(
        ProductIndex index,
        string search = "",
        string sort = "store",
        int offset = 0,
        int limit = 100,
        CancellationToken cancellation = default)
    {
        var stores = StoreTotals.Of(await index.ReadAsync(cancellation)).Values;
        var matching = stores.Where(store => store.Store.Contains(search, StringComparison.OrdinalIgnoreCase))
            .OrderBy(store => store.Store, StringComparer.OrdinalIgnoreCase)
            .ToList();
        return new StoreList(stores.Count, matching.Count, [.. Orders.Sort(matching, sort).Page(offset, limit)]);
    }
}
