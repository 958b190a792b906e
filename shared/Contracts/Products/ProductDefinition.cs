using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Products;

/// <summary>What a user has said about a product. Its sales are ForecastUpdate's, and its stock is the Optimizer's.</summary>
/// <param name="Network">Its stated demand and terms. Null for a product that is forecast from its sales alone.</param>
[StoredIn("gateway.product-definitions")]
public sealed record ProductDefinition(string Id, Network? Network)
{
    /// <summary>Null where there is a <see cref="Network"/>. Sales of a store that is not here are held back.</summary>
    public ProductTerms? Terms { get => Network is null ? field ?? Upload?.Terms : null; init; }

    /// <summary>The terms as settings last gave them. Where <see cref="Terms"/> differ, a planner has changed them.</summary>
    public ProductTerms? SettingsTerms { get => Network is null ? field ?? Upload?.Terms : null; init; }

    /// <summary>Null where there is a <see cref="Network"/>.</summary>
    public Assortment? Assortment { get => Network is null ? field ?? Upload?.Assortment() : null; init; }

    public PlanningChoices Choices { get; init; } = new();

    public ProductLabels Labels { get; init; } = new();

    public ProductLife Life { get; init; }

    /// <summary>They keep their sales and terms, but are not planned.</summary>
    public IReadOnlyList<string> EndedStores { get; init; } = [];

    /// <summary>Rises with every change.</summary>
    public long Revision { get; init; }

    /// <summary>When the network's demand was last restated. It overrules the sales received before.</summary>
    public DateTimeOffset StatedAt { get; init; }

    /// <summary>Only in format version 1, which kept uploaded sales here. ForecastUpdate copies them.</summary>
    public UploadedSales? Upload { get; init; }

    /// <summary>Ended ones included.</summary>
    public IReadOnlyList<string> StoreIds() => [.. Terms?.Stores.Keys ?? Network?.Stores.Select(store => store.Id) ?? []];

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
        : Forecaster.Fit(history, history.Products[0], Terms!, Upload.Patterns, completePeriods: Upload.Periods.Count);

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

/// <summary>Products that share a calendar, and the patterns that are learned across them.</summary>
/// <param name="Calendar">Null if the periods are unevenly spaced.</param>
/// <param name="MissingIsZero">Whether a period without a figure is one without sales, or an unknown one.</param>
public sealed record Assortment(string Id, PeriodCalendar? Calendar, int? PeriodsPerYear, bool MissingIsZero);

/// <summary>What products are listed under. Neither changes a plan.</summary>
public sealed record ProductLabels(string? Group = null, string? Supplier = null);

public enum ProductLife
{
    Live,

    /// <summary>It keeps all its data and takes in more, but is not planned.</summary>
    Ended,

    Deleted,
}
