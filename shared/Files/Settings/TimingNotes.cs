using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>Says how lead times in days, and weekdays, were fitted to the plan's periods.</summary>
internal sealed class TimingNotes(PlanSettings settings)
{
    private const int MostListed = 12;

    private readonly PlanClock clock = settings.Clock;

    public IEnumerable<ReadingNote> For(SalesHistory history)
    {
        var written = settings.Overrides.SelectMany(given => new[] { given.Warehouse, given.Stores })
            .Concat([settings.Warehouse, settings.Stores, .. settings.Suppliers.Select(supplier => supplier.OfBuyer)]);
        var hasRecords = settings.Overrides.Any(given => given.Past is not null);
        if (!hasRecords && !written.Any(terms => CountsInDays(terms.LeadTime) || HasWeekdays(terms.Days)))
            return [];

        var inUse = history.Products.SelectMany(Timings).Distinct().ToList();
        var period = clock.PeriodName;
        string?[] notes =
        [
            Listed(
                $"A warehouse ships at the start of a {period}, so its lead time is rounded up to whole {period}s",
                inUse.Where(timing => timing.IsWarehouse)),
            Listed(
                $"A store's delivery is planned to come part of the way through a {period}",
                inUse.Where(timing => !timing.IsWarehouse)),
            clock.DaysInPeriod > 1 && inUse.Exists(timing => HasWeekdays(timing.Days))
                ? $"Every {period} has each weekday, so days such as \"Mon\" rule out no {period}. They only date the "
                    + "purchase orders. Lead times count from the stock count, so count and order on that day."
                : null,
        ];
        return notes.OfType<string>().Select(text => new ReadingNote(text, "leadTimeDays"));
    }

    private static bool CountsInDays(GivenLeadTime? leadTime) =>
        leadTime is { Days: not null } or { SdDays: not null } or { Past: not null };

    private static bool HasWeekdays(GivenDays? days) => days is { Weekdays.IsEmpty: false };

    private IEnumerable<Timing> Timings(ProductSales product)
    {
        var (warehouse, stores) = new TermLayers(settings, product.Id).For(product.Stores.Select(store => store.Id));
        static Timing Of(GivenTerms terms, bool isWarehouse) => new(terms.LeadTime, terms.Days, isWarehouse);
        return stores.Values.Select(store => Of(store, isWarehouse: false)).Append(Of(warehouse, isWarehouse: true));
    }

    private string? Listed(string rule, IEnumerable<Timing> timings)
    {
        var taken = timings.Where(timing => CountsInDays(timing.LeadTime))
            .OrderBy(timing => timing.LeadTime!.QuotedDays(clock))
            .Select(Describe)
            .OfType<string>()
            .Distinct()
            .ToList();
        var more = taken.Count > MostListed ? $"; and {taken.Count - MostListed:N0} more" : "";
        return taken.Count == 0 ? null : $"{rule}: {string.Join("; ", taken.Take(MostListed))}{more}.";
    }

    /// <returns>
    /// Null if the days are whole periods, or cannot be planned with, which the product's own fault will say.
    /// </returns>
    private string? Describe(Timing timing)
    {
        var given = timing.LeadTime!;
        DeliveryTime time;
        try
        {
            time = given.InPeriods(clock, timing.IsWarehouse);
        }
        catch (InvalidInputException)
        {
            return null;
        }

        var length = clock.DaysInPeriod!.Value;
        var (mean, sd) = (given.Days ?? given.Periods * length, given.SdDays ?? given.Sd * length);
        var days = given.Past is { } past ? $"a measured {past.Days[0]:0.#} to {past.Days[^1]:0.#} days"
            : sd > 0 ? $"{mean:0.##} ± {sd:0.##} days"
            : $"{mean:0.##} {(mean == 1 ? "day" : "days")}";
        if (time.Distribution is not { Probabilities: var chances })
        {
            var periods = time.Periods + time.Part;
            var isExact = time.Part == 0 && (given.Past?.Days.Average() ?? mean) == periods * length;
            return isExact ? null : $"{days} as {periods:0.##} {clock.PeriodName}{(periods == 1 ? "" : "s")}";
        }

        var possible = chances.Index().Where(lead => lead.Item > 0).Select(lead => lead.Index + time.Part).ToList();
        var average = chances.Index().Sum(lead => lead.Item * (lead.Index + time.Part));
        return length == 1
            ? null
            : $"{days} as {possible[0]:0.##} to {possible[^1]:0.##} {clock.PeriodName}s, {average:0.##} on average";
    }

    private readonly record struct Timing(GivenLeadTime? LeadTime, GivenDays? Days, bool IsWarehouse);
}
