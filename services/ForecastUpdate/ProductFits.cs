using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Drivers;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate;

/// <summary>
/// Forecasts a product from all that is stored. It writes nothing, so a what-if may give it any definition.
/// </summary>
internal sealed class ProductFits(SalesArchive archive, FactReader reader, AssortmentLearner learner)
{
    /// <param name="learned">What is current for the product's assortment, if the caller has it.</param>
    public async Task<FittedProduct> FitAsync(
        ProductDefinition definition, CancellationToken cancellation, Learned? learned = null)
    {
        if (definition.Assortment is not { } assortment)
            return Follow(definition, await archive.ReadAsync(Subject.Product(definition.Id), cancellation), learner.Today);
        var facts = await reader.FactsAsync(definition, cancellation);
        return Fit(definition, facts, learned ?? await learner.CurrentAsync(assortment, cancellation), learner.Today);
    }

    internal static FittedProduct Fit(ProductDefinition definition, ProductFacts facts, Learned learned, DateOnly today)
    {
        var (assortment, calendar, sales) = (definition.Assortment!, definition.Assortment!.Calendar, facts.Sales);
        var reported = sales.ReportedIn(assortment);

        // The product's own latest figures count at once, before the assortment has been learned from again.
        var ofLikes = facts.Likes.SelectMany(like => like.ReportedIn(assortment));
        var periods = learned.Periods.Extended([.. reported, .. ofLikes], assortment, today);
        var history = AssortmentSales.HistoryOf(assortment, periods);
        var shared = new DriverCalendar(facts.SharedDrivers, history);
        var product = WithoutEndedStores(sales.On(history, shared), definition, history);
        history = history with { Products = [product, .. facts.Likes.Select(like => like.On(history, shared))] };
        var complete = Math.Min(periods.UploadedEnd, periods.End) - periods.First;
        var forecast = Forecaster.Fit(history, product, definition.Terms!, learned.Patterns, complete);

        var unfinished = Math.Max(periods.End, CountedPeriods.FirstUnfinished(assortment, today));
        var ended = reported.Where(period => period < unfinished).Order().ToList();
        var strays = ended.Where(period => period < periods.First || period >= periods.End).Select(calendar.NameOf);
        List<Finding> findings =
        [
            .. SalesChecks.Strays(sales.Ledger, strays),
            .. SalesChecks.Premature(sales.Premature),
            .. SalesChecks.NewStores(sales.Ledger, definition.StoreIds()),
            .. SalesChecks.OfFit(history, forecast.Findings),
        ];
        var outcome = Fingerprint.Of(new { forecast.Network, findings });
        return new FittedProduct(history, forecast)
        {
            Calendar = AssortmentSales.CalendarOf(assortment),
            Findings = findings,
            NextEnd = reported.Where(period => period >= unfinished).Select(period => EndOf(period, assortment)).Min(),
            Basis = new ForecastBasis(assortment.Id, learned.Hash(), sales.Hash(ended, forecast.Findings.Stops), outcome)
            {
                CoarselyLearned = learned.CoarseHash(),
            },
            IsPastEnd = new PlannersWord(history).IsPastEnd(),
        };
    }

    internal static FittedProduct Follow(ProductDefinition definition, SalesFacts facts, DateOnly today)
    {
        var sales = new StatedSales(definition, facts);
        var history = sales.History(definition.Id, today);
        history = history with { Products = [WithoutEndedStores(history.Products[0], definition, history)] };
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
                .. SalesChecks.Premature(facts.Premature(datedByEnd: true)),
                .. SalesChecks.NewStores(sales.Ledger, definition.StoreIds()),
                .. SalesChecks.OfStated(history, store => stated[store]),
            ],
            NextEnd = sales.NextEnd(today),
        };
    }

    /// <summary>One that another store is like keeps its sales, and ends with the last of them.</summary>
    private static ProductSales WithoutEndedStores(ProductSales product, ProductDefinition definition, SalesHistory history)
    {
        var lives = product.Inputs.Lives;
        var likes = definition.EndedStores.Intersect(lives.Select(life => life.LikeStore).OfType<string>()).ToList();
        var ends = likes.Select(store => new LifeCycle(store) { EndsOn = history.Periods[^1] });
        return product with
        {
            Stores = [.. product.Stores.ExceptBy(definition.EndedStores.Except(likes), store => store.Id)],
            Inputs = product.Inputs with { Lives = [.. lives, .. ends] },
        };
    }

    /// <summary>The day after a period's last.</summary>
    private static DateOnly? EndOf(int period, Assortment assortment) => assortment.DatedByEnd
        ? PeriodCalendar.AsDate(assortment.Calendar.NameOf(period))?.AddDays(1)
        : PeriodCalendar.AsDate(assortment.Calendar.NameOf(period + 1));
}
