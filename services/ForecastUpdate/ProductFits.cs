using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate;

/// <param name="History">The periods that count, of this product alone, in the stores that are planned.</param>
internal sealed record FittedProduct(SalesHistory History, Forecast Forecast)
{
    public PeriodCalendar? Calendar { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The day from which figures that are stored already will count too.</summary>
    public DateOnly? NextEnd { get; init; }

    public ForecastBasis? Basis { get; init; }

    public CurrentForecast ToDocument(long revision) => new(
        revision, SalesTable.Of(History, History.Products[0]), Calendar, Forecast.Network, Forecast.Outlook(), Findings);
}

/// <summary>
/// Forecasts a product from all that is stored. It writes nothing, so a what-if may give it any definition.
/// </summary>
internal sealed class ProductFits(SalesArchive archive, AssortmentLearner learner)
{
    /// <param name="learned">What is current for the product's assortment, if the caller has it.</param>
    public async Task<FittedProduct> FitAsync(
        ProductDefinition definition, CancellationToken cancellation, Learned? learned = null)
    {
        var facts = await archive.ReadAsync(Subject.Product(definition.Id), cancellation);
        return definition.Assortment is { } assortment
            ? Fit(definition, facts, learned ?? await learner.CurrentAsync(assortment, cancellation), learner.Today)
            : Follow(definition, facts, learner.Today);
    }

    internal static FittedProduct Fit(ProductDefinition definition, SalesFacts facts, Learned learned, DateOnly today)
    {
        var (assortment, calendar) = (definition.Assortment!, definition.Assortment!.Calendar);
        var sales = new AssortmentSales(definition, facts);
        var reported = sales.Reported();
        // The product's own latest figures count at once, before the assortment has been learned from again.
        var periods = learned.Periods.Extended(reported, assortment, today);
        var names = periods.Names(calendar);
        var history = WithoutEndedStores(new SalesHistory(names, assortment.PeriodsPerYear, [sales.On(names)]), definition);
        var complete = Math.Min(periods.UploadedEnd, periods.End) - periods.First;
        var forecast = Forecaster.Fit(history, history.Products[0], definition.Terms!, learned.Patterns, complete);

        var unfinished = Math.Max(periods.End, CountedPeriods.FirstUnfinished(assortment, today));
        var ended = reported.Where(period => period < unfinished).Order().ToList();
        var strays = ended.Where(period => period < periods.First || period >= periods.End).Select(calendar.NameOf);
        var ownSales = sales.On(ended.ConvertAll(calendar.NameOf)).Stores.Select(StoreSeries.Of);
        return new FittedProduct(history, forecast)
        {
            Calendar = calendar,
            Findings =
            [
                .. SalesChecks.Strays(sales.Ledger, strays),
                .. SalesChecks.Premature(facts, assortment.DatedByEnd),
                .. SalesChecks.NewStores(sales.Ledger, definition.StoreIds()),
                .. SalesChecks.Of(history, stated: _ => null),
            ],
            NextEnd = reported.Where(period => period >= unfinished).Select(period => EndOf(period, assortment)).Min(),
            Basis = new ForecastBasis(assortment.Id, learned.Hash(), Fingerprint.Of(new { ended, ownSales })),
        };
    }

    internal static FittedProduct Follow(ProductDefinition definition, SalesFacts facts, DateOnly today)
    {
        var sales = new StatedSales(definition, facts);
        var history = WithoutEndedStores(sales.History(definition.Id, today), definition);
        var open = definition.Network!.Stores.Where(store => !definition.EndedStores.Contains(store.Id)).ToList();
        var stated = open.ToDictionary(store => store.Id, store => store.Demand.Mean);
        var doubt = new Finding(
            FindingKind.PeriodInDoubt,
            $"The sales come by the day, but fit the stated demand only when summed by the {sales.PeriodName}, "
            + "so they are. "
                + "Set the product's period to day, week or month.");
        var network = open.Count is 0 ? definition.Network : definition.Network.WithStores(open);
        return new FittedProduct(history, Forecaster.Follow(network, history.Products[0]))
        {
            Calendar = sales.Calendar,
            Findings =
            [
                .. sales.IsInDoubt ? [doubt] : Array.Empty<Finding>(),
                .. SalesChecks.Premature(facts, datedByEnd: true),
                .. SalesChecks.NewStores(sales.Ledger, definition.StoreIds()),
                .. SalesChecks.Of(history, store => stated[store]),
            ],
            NextEnd = sales.NextEnd(today),
        };
    }

    private static SalesHistory WithoutEndedStores(SalesHistory history, ProductDefinition definition)
    {
        var open = history.Products[0].Stores.Where(store => !definition.EndedStores.Contains(store.Id));
        return history with { Products = [new ProductSales(definition.Id, [.. open])] };
    }

    /// <summary>The day after a period's last.</summary>
    private static DateOnly? EndOf(int period, Assortment assortment) => assortment.DatedByEnd
        ? PeriodCalendar.AsDate(assortment.Calendar.NameOf(period))?.AddDays(1)
        : PeriodCalendar.AsDate(assortment.Calendar.NameOf(period + 1));
}
