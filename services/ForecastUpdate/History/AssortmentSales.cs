using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Sales;
using SupplyChain.ForecastUpdate.Drivers;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>What an assortment's products have in common.</summary>
[StoredIn("forecast-update.assortments")]
internal sealed record Learned(CountedPeriods Periods, SalesPatterns Patterns)
{
    public string Hash() => Fingerprint.Of(this);
}

/// <summary>One product's sales on its assortment's calendar.</summary>
internal sealed class AssortmentSales
{
    private readonly ProductDefinition definition;
    private readonly Assortment assortment;
    private readonly HashSet<string> stores;
    private readonly int foundedEnd;
    private readonly int uploadedEnd;

    public AssortmentSales(ProductDefinition definition, SalesFacts facts)
    {
        (this.definition, assortment, stores) = (definition, definition.Assortment!, [.. definition.StoreIds()]);
        var calendar = assortment.Calendar;
        Ledger = new SalesLedger(facts.WithoutPremature(assortment.DatedByEnd), calendar.NameContaining);
        Premature = [.. facts.Premature(assortment.DatedByEnd)];
        foreach (var periods in facts.Uploads.Select(part => part.Sales.Periods))
        {
            var end = calendar.IndexOf(periods[^1]) + 1 ?? 0;
            uploadedEnd = Math.Max(uploadedEnd, end);
            foundedEnd = periods[0] == calendar.First && foundedEnd == 0 ? end : foundedEnd;
        }
    }

    public SalesLedger Ledger { get; }

    public DriverFacts Drivers { get; init; } = DriverFacts.None;

    public DriverFacts SharedDrivers { get; init; } = DriverFacts.None;

    /// <summary>The sales that came before their period began.</summary>
    public IReadOnlyList<(string Period, ReportedSale Sale)> Premature { get; }

    /// <summary>An assortment's calendar, without products.</summary>
    public static SalesHistory HistoryOf(Assortment assortment, CountedPeriods periods) =>
        new(periods.Names(assortment.Calendar), assortment.PeriodsPerYear, []) { DatedByEnd = assortment.DatedByEnd };

    /// <summary>Learns from the products as <c>supplychain plan</c> would from one file with all their sales.</summary>
    public static Learned Learn(Assortment assortment, IReadOnlyList<AssortmentSales> products, DateOnly today)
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
        var all = products.OrderNaturally(product => product.definition.Id).Select(product => product.On(history));
        return new Learned(periods, SalesPatterns.Learn(history with { Products = [.. all] }));
    }

    /// <summary>The periods in which one of its own stores has a figure, on the calendar of its own assortment or another.</summary>
    public List<int> ReportedIn(Assortment any) => Indices(any, PeriodsWith(_ => true));

    /// <summary>A hash of all that other products' forecasts can depend on.</summary>
    /// <param name="periods">Those whose sales count.</param>
    public string Hash(List<int> periods) => Fingerprint.Of(new
    {
        periods,
        Sales = StoresOn(periods.ConvertAll(assortment.Calendar.NameOf)).Select(StoreSeries.Of),
        Drivers,
        SharedDrivers,
        definition.Inputs,
        definition.Labels.Group,
    });

    /// <summary>With its drivers and inputs, and with the stores whose like stands in for figures of their own.</summary>
    public ProductSales On(SalesHistory history)
    {
        var launched = definition.StoreIds().Except(Ledger.Stores).Where(HasLike)
            .Select(store => Ledger.SalesOf(store, history.Periods, missingIsZero: false));
        return new ProductSales(definition.Id, [.. StoresOn(history.Periods), .. launched])
        {
            Drivers = Drivers.On(history, SharedDrivers, stores),
            Inputs = definition.Inputs with { Group = definition.Labels.Group },
        };
    }

    /// <summary>The stores that have terms and figures, ended ones included.</summary>
    private IEnumerable<StoreSales> StoresOn(IReadOnlyList<string> periods) =>
        Ledger.Stores.Where(stores.Contains).Select(store => Ledger.SalesOf(store, periods, assortment.MissingIsZero));

    private bool HasLike(string store) =>
        definition.Inputs.Lives.Any(life => (life.Store ?? store) == store && (life.LikeProduct ?? life.LikeStore) is not null);

    private static List<int> Indices(Assortment assortment, IEnumerable<string> periods) =>
        [.. periods.Select(assortment.Calendar.IndexOf).OfType<int>()];

    private IEnumerable<string> PeriodsWith(Func<double, bool> counts) => Ledger.Periods.Where(
        period => Ledger.FiguresOf(period).Any(figure => stores.Contains(figure.Store) && counts(figure.Units)));
}
