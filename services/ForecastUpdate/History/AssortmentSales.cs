using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Sales;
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
        foreach (var periods in facts.Uploads.Select(part => part.Sales.Periods))
        {
            var end = calendar.IndexOf(periods[^1]) + 1 ?? 0;
            uploadedEnd = Math.Max(uploadedEnd, end);
            foundedEnd = periods[0] == calendar.First && foundedEnd == 0 ? end : foundedEnd;
        }
    }

    public SalesLedger Ledger { get; }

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

        var names = periods.Names(assortment.Calendar);
        var all = products.OrderNaturally(product => product.definition.Id).Select(product => product.On(names));
        return new Learned(periods, SalesPatterns.Learn(new SalesHistory(names, assortment.PeriodsPerYear, [.. all])));
    }

    /// <summary>The periods in which one of the product's own stores has a figure.</summary>
    public List<int> Reported() => Indices(assortment, PeriodsWith(_ => true));

    /// <summary>The stores that have terms and figures, ended ones included.</summary>
    public ProductSales On(IReadOnlyList<string> periods) => new(
        definition.Id,
        [.. Ledger.Stores.Where(stores.Contains).Select(store => Ledger.SalesOf(store, periods, assortment.MissingIsZero))]);

    private static List<int> Indices(Assortment assortment, IEnumerable<string> periods) =>
        [.. periods.Select(assortment.Calendar.IndexOf).OfType<int>()];

    private IEnumerable<string> PeriodsWith(Func<double, bool> counts) => Ledger.Periods.Where(
        period => Ledger.FiguresOf(period).Any(figure => stores.Contains(figure.Store) && counts(figure.Units)));
}
