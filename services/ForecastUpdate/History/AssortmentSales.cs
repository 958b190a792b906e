using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.ForecastUpdate.Drivers;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>What an assortment's products have in common.</summary>
[StoredIn("forecast-update.assortments")]
internal sealed record Learned(CountedPeriods Periods, SalesPatterns Patterns)
{
    public string Hash() => Fingerprint.Of(this);

    /// <summary>
    /// Of what one product's change can move far: the periods that count, and rivals' discounts to a point.
    /// </summary>
    public string CoarseHash() => Fingerprint.Of(new
    {
        Periods,
        Discounts = Patterns.Drivers?.Groups.Select(
            group => group.Discounts.Select(discount => (int)Math.Round(100 * discount))),
    });
}

/// <summary>One product's sales, drivers and stock on its assortment's calendar.</summary>
internal sealed class AssortmentSales
{
    private readonly ProductDefinition definition;
    private readonly Assortment assortment;
    private readonly HashSet<string> stores;
    private readonly DriverTable driversInSales;
    private readonly int foundedEnd;
    private readonly int uploadedEnd;

    public AssortmentSales(ProductDefinition definition, SalesFacts facts)
    {
        (this.definition, assortment, stores) = (definition, definition.Assortment!, [.. definition.StoreIds()]);
        var calendar = CalendarOf(assortment);
        Ledger = new SalesLedger(facts.WithoutPremature(assortment.DatedByEnd), calendar.NameContaining);
        driversInSales = DriverLedger.Of(definition.Id, facts.Uploads);
        Premature = [.. facts.Premature(assortment.DatedByEnd)];
        foreach (var periods in facts.Uploads.Select(part => part.Sales.Periods))
        {
            var end = calendar.IndexOf(periods[^1]) + 1 ?? 0;
            uploadedEnd = Math.Max(uploadedEnd, end);
            foundedEnd = periods[0] == calendar.First && foundedEnd == 0 ? end : foundedEnd;
        }
    }

    public SalesLedger Ledger { get; }

    /// <summary>Its own, from drivers files and updates.</summary>
    public DriverTable Drivers { get; init; } = DriverTable.None;

    /// <summary>The latest count of each location that has had one.</summary>
    public Dictionary<string, LocationCount> Stock { get; init; } = [];

    /// <summary>The sales that came before their period began.</summary>
    public IReadOnlyList<(string Period, ReportedSale Sale)> Premature { get; }

    /// <summary>For placing dates in its periods.</summary>
    public static PeriodCalendar CalendarOf(Assortment assortment) =>
        assortment.Calendar with { DatedByEnd = assortment.DatedByEnd };

    /// <summary>An assortment's calendar, without products.</summary>
    public static SalesHistory HistoryOf(Assortment assortment, CountedPeriods periods) =>
        new(periods.Names(assortment.Calendar), assortment.PeriodsPerYear, []) { DatedByEnd = assortment.DatedByEnd };

    /// <summary>Learns from the products as <c>supplychain plan</c> would from one file with all their sales.</summary>
    public static Learned Learn(
        Assortment assortment, IReadOnlyList<AssortmentSales> products, DateOnly today, DriverTable? sharedDrivers = null)
    {
        List<int> Periods(Func<double, bool> counts) =>
            Indices(assortment, products.SelectMany(product => product.PeriodsWith(counts)).Distinct());

        var reported = Periods(_ => true);
        var uploadedEnd = products.Select(product => product.uploadedEnd).DefaultIfEmpty().Max();
        var periods = products.Select(product => product.foundedEnd).DefaultIfEmpty().Max() is > 0 and var end
            ? CountedPeriods.Founded(end, uploadedEnd, Periods(units => units != 0))
            // The first upload has been undone.
            : new CountedPeriods(reported.DefaultIfEmpty().Min(), reported.DefaultIfEmpty(-1).Min() + 1, uploadedEnd, 0);
        periods = periods.Extended(reported, assortment, today);

        var history = HistoryOf(assortment, periods);
        var shared = new DriverCalendar(sharedDrivers ?? DriverTable.None, history);

        // Launches come last, as they do from a file.
        var all = products.OrderNaturally(product => product.definition.Id)
            .OrderBy(product => !product.Ledger.Stores.Any())
            .Select(product => product.On(history, shared));
        return new Learned(periods, SalesPatterns.Learn(history with { Products = [.. all] }));
    }

    /// <summary>The periods in which one of its own stores has a figure, on any assortment's calendar.</summary>
    public List<int> ReportedIn(Assortment any) => Indices(any, PeriodsWith(_ => true));

    /// <summary>A hash of all of its own that other products' forecasts can depend on.</summary>
    /// <param name="periods">Those whose sales count.</param>
    /// <param name="stops">All that its stock makes a difference to.</param>
    public string Hash(List<int> periods, IReadOnlyList<SalesStop> stops) => Fingerprint.Of(new
    {
        stops,
        periods,
        Sales = StoresOn(periods.ConvertAll(assortment.Calendar.NameOf)).Select(StoreSeries.Of),
        Drivers,
        driversInSales,
        definition.Inputs,
        definition.Labels.Group,
    });

    /// <summary>With its drivers and inputs, and with the stores whose like stands in for figures of their own.</summary>
    /// <param name="shared">The drivers for all products, on that history.</param>
    public ProductSales On(SalesHistory history, DriverCalendar shared)
    {
        var launched = definition.StoreIds().Except(Ledger.Stores).Where(definition.Inputs.HasLike)
            .Select(store => Ledger.SalesOf(store, history.Periods, missingIsZero: false));
        var product = new ProductSales(definition.Id, [.. StoresOn(history.Periods).Select(WithStock), .. launched])
        {
            Inputs = definition.Inputs with { Group = definition.Labels.Group },
        };

        // Each goes before those that the product has already.
        DriverCalendar[] layers = [new(driversInSales, history), shared, new(Drivers, history)];
        return layers.Aggregate(product, (known, layer) => known with { Drivers = layer.For(known) });
    }

    /// <summary>The stores that have terms and figures, ended ones included.</summary>
    private IEnumerable<StoreSales> StoresOn(IReadOnlyList<string> periods) =>
        Ledger.Stores.Where(stores.Contains).Select(store => Ledger.SalesOf(store, periods, assortment.MissingIsZero));

    private StoreSales WithStock(StoreSales store) =>
        Stock.TryGetValue(store.Id, out var count) ? store with { HasStock = count.OnHand > 0 } : store;

    private static List<int> Indices(Assortment assortment, IEnumerable<string> periods) =>
        [.. periods.Select(assortment.Calendar.IndexOf).OfType<int>()];

    private IEnumerable<string> PeriodsWith(Func<double, bool> counts) => Ledger.Periods.Where(
        period => Ledger.FiguresOf(period).Any(figure => stores.Contains(figure.Store) && counts(figure.Units)));
}
