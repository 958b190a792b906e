using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Uploads;

/// <summary>
/// Works out what a sales file does to each of its products, and warns of what would be lost or overwritten.
/// </summary>
internal sealed class SalesJoin(
    UploadPlan plan, SalesReading sales, PlanSettings settings, PlanSettings? storedSettings, LaunchJoin launches)
{
    /// <summary>New products join the stored ones only if their sales end within this many periods after those.</summary>
    private const int MostPeriodsAhead = 4;

    private readonly SalesHistory history = sales.History;
    private readonly HashSet<string> newStores = [];
    private readonly HashSet<string> replaced = [];

    /// <summary>The assortment that the file's new products go into, or all of them if it replaces.</summary>
    /// <param name="own">That of the file's first known product.</param>
    /// <param name="latest">The latest upload of sales that stands.</param>
    public Assortment ChooseAssortment(Assortment? own, UploadRecord? latest)
    {
        var calendar = PeriodCalendar.Of(history.Periods, history.PeriodsPerYear)!;
        var missingIsZero = sales.Understood.Missing == MissingPeriods.Zero;
        var id = Fingerprint.Of(new { calendar, missingIsZero, Products = history.Products.Select(product => product.Id) });
        var founded = new Assortment(id, calendar, history.PeriodsPerYear, missingIsZero) { DatedByEnd = sales.DatedByEnd };
        if (plan.Files.Replaces)
            return founded;
        if (own is not null && Fits(own))
            return own;
        return latest is { Assortment: { } stored, LastPeriod: { } last } && Fits(stored)
            && stored.Calendar.IndexOf(history.Periods[^1]) - stored.Calendar.IndexOf(last) is >= 0 and <= MostPeriodsAhead
                ? stored
                : founded;
    }

    /// <param name="id">The file's product as the platform spells it.</param>
    /// <exception cref="InvalidInputException">The product has to be skipped.</exception>
    public ProductUpload Join(string id, ProductSales product, ProductEntry? entry, ProductDefinition? known)
    {
        if ((long)(product.Stores.Count + product.Drivers.Count) * history.Periods.Count > ProductLimits.UploadedValues)
        {
            var drivers = product.Drivers.Count > 0 ? " with their drivers" : "";
            throw new InvalidInputException(
                "",
                $"{product.Stores.Count:N0} stores{drivers} over {history.Periods.Count:N0} periods is above the limit of "
                    + $"{ProductLimits.UploadedValues:N0} values. Plan in longer periods, or leave out old ones.");
        }
        return known is null || plan.Files.Replaces ? Replace(id, product, entry, known) : Add(product, entry!, known);
    }

    /// <summary>Gives the warnings that are the same for many products.</summary>
    /// <param name="stored">All products before the upload.</param>
    public void Conclude(IReadOnlyCollection<ProductEntry> stored)
    {
        if (plan.Files.Replaces || plan.Assortment is not { } assortment)
            return;
        var peers = stored.Where(entry => entry.Calendar == assortment.Calendar && !entry.HasEnded).ToList();
        WarnOfPartPeriods(assortment.Calendar);
        WarnOfAbsent(assortment, peers);
        WarnOfGap(assortment.Calendar, peers);
        if (plan.Files.GivesSettings && assortment.MissingIsZero != (sales.Understood.Missing == MissingPeriods.Zero))
        {
            plan.Warn(
                UploadWarningCode.MissingRuleKept,
                $"A period without a figure stays {(assortment.MissingIsZero ? "one without sales" : "unknown")}, as in the "
                    + "stored history. To change that, replace the history.");
        }
        var stores = stored.SelectMany(entry => entry.Stores).ToHashSet();
        foreach (var store in newStores.Except(stores))
        {
            var hint = Spelling.Hint(store, stores);
            plan.Warn(UploadWarningCode.NewStore, $"Store \"{store}\" is new, and is planned from now on.{hint}");
        }
        if (replaced.Order(Comparer<string>.Create(ByTime)).ToList() is [var first, ..] periods)
        {
            var which = periods.Count == 1 ? first : $"{periods.Count:N0} periods from {first} to {periods[^1]}";
            plan.Warn(
                UploadWarningCode.PeriodsReplaced,
                $"Sales for {which} were uploaded before. The file's figures replace them.");
        }
    }

    private static int ByTime(string one, string other) =>
        string.CompareOrdinal(PeriodCalendar.SortKey(one), PeriodCalendar.SortKey(other));

    private bool Fits(Assortment assortment)
    {
        var calendar = assortment.Calendar;
        var sameLength = (assortment.PeriodsPerYear ?? history.PeriodsPerYear) == history.PeriodsPerYear;
        return (sameLength || calendar.Unit == PeriodUnit.Number)
            && history.Periods.All(period => calendar.IndexOf(period) > -ProductLimits.ReportedPeriods);
    }

    private ProductUpload Replace(string id, ProductSales product, ProductEntry? entry, ProductDefinition? known)
    {
        var joined = known ?? new ProductDefinition(GatewayLimits.CheckNewId(id), null);
        joined = joined with { Network = null, Assortment = plan.Assortment };
        var stores = launches.StoresOf(joined, product.Stores.Select(store => store.Id));
        var after = UploadTerms.With(joined, stores, settings);

        // One that is yet to start will be planned later, and the sales of one that has ended may stand in for another's.
        var isExpected = after.Inputs.Lives.Count > 0 || launches.IsLike(id);
        if (!isExpected && history.WhyNoForecast(product with { Inputs = after.Inputs }) is { } reason)
            throw new InvalidInputException("", reason);
        if (entry is { Calendar: { } calendar, UploadedPeriods: > 0 })
            WarnIfShrinking(entry, calendar, stores);
        return new ProductUpload(entry, known, after) { Sales = PartOf(product, replaces: true) };
    }

    private UploadedPart PartOf(ProductSales product, bool replaces) =>
        new(plan.ReceivedAt, replaces, SalesTable.Of(history, product))
        {
            Drivers = product.Drivers.Count > 0 ? DriverPaths.Of(history, product) : null,
        };

    private ProductUpload Add(ProductSales product, ProductEntry entry, ProductDefinition known)
    {
        if (known.Assortment is { Calendar: var calendar } assortment)
        {
            if (!Fits(assortment))
            {
                throw new InvalidInputException(
                    "",
                    $"The file's periods, such as the {sales.Understood.PeriodName} of {history.Periods[0]}, are not "
                        + $"the product's, which run {calendar.First}, {calendar.NameOf(1)} and so on. "
                        + "Correct the reading, or replace its history.");
            }
            var uploaded = history.Periods.Where(period => calendar.IndexOf(period) < entry.UploadedPeriods);
            replaced.UnionWith(uploaded.Where(period => calendar.IndexOf(period) >= 0));
        }

        var spelled = UploadPlanner.Spellings(product.Stores.Select(store => store.Id), new IdMatcher(known.StoreIds()));
        var stated = sales.AsStated(product);
        stated = stated with
        {
            Stores = [.. stated.Stores.Select(store => store with { Id = spelled[store.Id] })],
            Drivers =
                [.. stated.Drivers.Select(series => series with { Store = series.Store is { } id ? spelled[id] : null })],
        };

        var stores = known.StoreIds().Union(stated.Stores.Select(store => store.Id)).ToList();
        var getsNewTerms = plan.Files.GivesSettings || (plan.Files.GivesTerms && Follows(known));
        var after = known.Network is not null ? plan.Files.GivesTerms ? UploadTerms.WithSupplier(known, settings) : known
            : getsNewTerms ? UploadTerms.With(known, launches.StoresOf(known, stores), settings)
            : UploadTerms.WithStores(known, stores, settings);
        newStores.UnionWith(after.StoreIds().Except(known.StoreIds()));
        return new ProductUpload(entry, known, after) { Sales = PartOf(stated, replaces: false) };
    }

    private bool Follows(ProductDefinition product) =>
        storedSettings is not null && UploadTerms.Follows(product, storedSettings);

    private void WarnOfGap(PeriodCalendar calendar, List<ProductEntry> peers)
    {
        var uploaded = peers.Max(entry => (int?)entry.UploadedPeriods);
        if (uploaded is not { } next || calendar.IndexOf(history.Periods[0]) is not { } first || first <= next)
            return;
        var which = first == next + 1 ? calendar.NameOf(next) : $"{calendar.NameOf(next)} to {calendar.NameOf(first - 1)}";
        plan.Warn(
            UploadWarningCode.PeriodsMissing,
            $"No upload has the sales of {which}. Add them, unless they came as events.");
    }

    /// <summary>
    /// A file of a few days cannot show whether the shops were shut on the others, so it is read as whole periods.
    /// </summary>
    private void WarnOfPartPeriods(PeriodCalendar calendar)
    {
        if (sales.SummedDays is not var (first, last) || first == last || calendar.IndexOf(history.Periods[^1]) is not { } index)
            return;
        var (start, end) = (PeriodCalendar.AsDate(history.Periods[0]), PeriodCalendar.AsDate(calendar.NameOf(index + 1)));
        if (first <= start?.AddDays(1) && last >= end?.AddDays(-3))
            return;
        var period = sales.Understood.PeriodName;
        plan.Warn(
            UploadWarningCode.PartPeriod,
            $"The file runs from {first:yyyy-MM-dd} to {last:yyyy-MM-dd}, but counts as all sales from {start:yyyy-MM-dd} "
                + $"to {end?.AddDays(-1):yyyy-MM-dd}. If more was sold then, export whole {period}s.");
    }

    /// <summary>Only products that sell in nearly every period show that a file leaves some out.</summary>
    private void WarnOfAbsent(Assortment assortment, List<ProductEntry> peers)
    {
        const double SteadyDemand = 5;
        var last = assortment.Calendar.IndexOf(history.Periods[^1]);
        var steady = peers.FindAll(entry => entry.Policy?.Demand >= SteadyDemand && entry.UploadedPeriods <= last);
        var absent = steady.FindAll(entry => !plan.Products.ContainsKey(entry.Id));
        if (assortment.MissingIsZero && 4 * absent.Count > steady.Count)
        {
            plan.Warn(
                UploadWarningCode.ProductsMissing,
                $"{absent.Count:N0} of the products that usually sell, such as \"{absent[0].Id}\", have no row in the "
                    + "file. That counts as no sales. If they are in another file, add that too.");
        }
    }

    private void WarnIfShrinking(ProductEntry entry, PeriodCalendar calendar, List<string> stores)
    {
        var (first, last) = (calendar.First, calendar.NameOf(entry.UploadedPeriods - 1));
        var lost = entry.Stores.Except(stores).Except(entry.EndedStores).Count();
        if (ByTime(history.Periods[0], first) <= 0 && ByTime(history.Periods[^1], last) >= 0 && lost == 0)
            return;
        plan.Warn(
            UploadWarningCode.HistoryShrinks,
            $"The history of \"{entry.Id}\" shrinks: it had {entry.UploadedPeriods:N0} periods, {first} to {last}, in "
                + $"{entry.Stores.Count:N0} store(s), and the file has {history.Periods.Count:N0} in {stores.Count:N0}. "
                + "To keep it, add the file instead (mode=add). An upload can be undone.");
    }
}
