using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>One store, with one page of its products.</summary>
/// <param name="Total">How many match the search.</param>
internal sealed record StoreView(StoreTotals Totals, int Total, IReadOnlyList<StoreView.Row> Rows)
{
    private static readonly SortOrders<Row> Orders = new("product", new()
    {
        ["onHand"] = row => row.OnHand,
        ["onOrder"] = row => row.OnOrder,
        ["cover"] = row => row.Cover,
        ["order"] = row => row.Order,
        ["alerts"] = row => row.Alerts.Count(),
    });

    public static async Task<StoreView> GetAsync(
        string id,
        ProductIndex index,
        ProductQueries queries,
        string search = "",
        string sort = "product",
        int offset = 0,
        int limit = 100,
        CancellationToken cancellation = default)
    {
        var products = await index.ReadAsync(cancellation);
        var totals = StoreTotals.Of(products).GetValueOrDefault(id)
            ?? throw new BadHttpRequestException($"There is no store \"{id}\".", StatusCodes.Status404NotFound);
        var alerts = products.Alerts()
            .Where(alert => alert.Store == id)
            .ToLookup(alert => alert.Product, alert => alert.Kind);
        var matching = products.Live
            .Where(
                product => product.Stores.Contains(id) && product.Id.Contains(search, StringComparison.OrdinalIgnoreCase))
            .ToDictionary(product => product.Id);

        var rows = new List<Row>();
        var all = matching.Values.Select(product => RowOf(product, id, alerts[product.Id].Distinct()));
        foreach (var row in Orders.Sort(all, sort).Page(offset, limit))
        {
            var lacksDemand = row is { Demand: null, Ended: false };
            rows.Add(lacksDemand ? row with { Demand = await DemandAsync(matching[row.Product]) } : row);
        }
        return new StoreView(totals, matching.Count, rows);

        // The index knows a store's demand only from a proposal.
        async Task<double?> DemandAsync(IndexedProduct product)
        {
            var network = (await queries.PolicyAsync(product.Id, cancellation))?.Forecast.Network;
            return network?.Stores.FirstOrDefault(store => store.Id == id)?.Demand.Mean * product.PeriodsPerWeek;
        }
    }

    private static Row RowOf(IndexedProduct product, string store, IEnumerable<AlertKind> alerts)
    {
        var line = product.Stock?.LineOf(store);
        var demand = line?.Demand * product.PeriodsPerWeek;
        return new Row(
            product.Id,
            product.EndedStores.Contains(store),
            line?.OnHand,
            line?.Reason.OnOrder + line?.Reason.DueLater,
            demand,
            Cover.InWeeks(Math.Max(0, line?.OnHand ?? 0), demand),
            line?.Units,
            line?.Accepted is not null,
            alerts);
    }

    /// <param name="Ended">Whether it has been ended in this store.</param>
    /// <param name="Demand">Units a week.</param>
    /// <param name="Cover">In weeks.</param>
    /// <param name="Order">Today's, as accepted or else as proposed.</param>
    internal sealed record Row(
        string Product,
        bool Ended,
        int? OnHand,
        int? OnOrder,
        double? Demand,
        double? Cover,
        int? Order,
        bool Accepted,
        IEnumerable<AlertKind> Alerts);
}
