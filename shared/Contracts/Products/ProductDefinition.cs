using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Products;

/// <summary>What a user has said about a product: either a network, or its part of a sales file.</summary>
[StoredIn("gateway.product-definitions")]
public sealed record ProductDefinition(string Id, Network? Network, UploadedSales? Upload)
{
    public PlanningChoices Choices { get; init; } = new();

    /// <summary>Rises with every change.</summary>
    public long Revision { get; init; }

    /// <summary>When the network's demand or the uploaded sales were last restated. They overrule the sales received before.</summary>
    public DateTimeOffset StatedAt { get; init; }

    public IReadOnlyList<string> StoreIds() => [.. Upload?.Stores.Select(store => store.Id) ?? Network!.Stores.Select(store => store.Id)];

    /// <summary>The uploaded and the reported sales on one calendar, as a history of this product alone.</summary>
    public SalesHistory History(IReadOnlyList<PeriodSales> reported)
    {
        var periods = PeriodsWith(reported.Select(sales => sales.Period));
        var places = periods.Index().ToDictionary(period => period.Item, period => period.Index);
        var stores = StoreIds().ToDictionary(id => id, _ => (Units: Enumerable.Repeat(double.NaN, periods.Count).ToArray(), OutOfStock: new bool[periods.Count]));

        foreach (var series in Upload?.Stores ?? [])
        {
            foreach (var (period, units) in Upload!.Periods.Zip(series.Units))
                stores[series.Id].Units[places[period]] = units ?? double.NaN;
            foreach (var period in series.OutOfStock)
                stores[series.Id].OutOfStock[places[Upload.Periods[period]]] = true;
        }
        foreach (var (period, sale) in reported.SelectMany(sales => sales.Stores, (sales, sale) => (sales.Period, sale)))
        {
            if (!places.TryGetValue(period, out var place) || !stores.TryGetValue(sale.Store, out var store))
                continue;
            var overruled = sale.ReceivedAt < StatedAt && (Upload is null || !double.IsNaN(store.Units[place]));
            if (!overruled)
                (store.Units[place], store.OutOfStock[place]) = (sale.Units, !sale.InStock);
        }

        var product = new ProductSales(Id, [.. StoreIds().Select(id => new StoreSales(id, stores[id].Units, stores[id].OutOfStock))]);
        return new SalesHistory(periods, Upload?.PeriodsPerYear, [product]);
    }

    /// <summary>Only an upload can show that a store has closed. One that is missing from updates may just not have reported yet.</summary>
    /// <param name="history">From <see cref="History"/>.</param>
    public Forecast ForecastFrom(SalesHistory history) => Upload is null
        ? Forecaster.Follow(Network!, history.Products[0])
        : Forecaster.Fit(history, history.Products[0], Upload.Terms, Upload.Patterns, completePeriods: Upload.Periods.Count);

    /// <summary>An upload's calendar goes on without gaps. Where there is none, only the periods that have been named are known.</summary>
    private List<string> PeriodsWith(IEnumerable<string> reported)
    {
        var uploaded = Upload?.Periods ?? [];
        if (PeriodCalendar.Of(uploaded, Upload?.PeriodsPerYear) is not { } calendar)
            return [.. uploaded.Union(reported).OrderBy(PeriodCalendar.SortKey, StringComparer.Ordinal)];

        var last = reported.Select(calendar.IndexOf).Where(index => index < uploaded.Count + ProductLimits.ReportedPeriods).Max() ?? 0;
        return [.. uploaded, .. Enumerable.Range(uploaded.Count, Math.Max(0, last + 1 - uploaded.Count)).Select(calendar.NameOf)];
    }
}
