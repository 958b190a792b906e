using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>
/// The sales of a product that a network defines. A network does not say how long a period is, so that is the planner's
/// choice or else what the sales show.
/// </summary>
internal sealed class StatedSales
{
    private const int Week = 7, ShortestMonth = 28;

    /// <summary>Only the first days are compared with the stated demand, so that a later fall is still a fall.</summary>
    private const int DaysCompared = 14;

    private readonly Network network;
    private readonly List<DateOnly> dates;
    private readonly PlanningPeriod length;
    private readonly bool sumsDays;

    public StatedSales(ProductDefinition definition, SalesFacts all)
    {
        network = definition.Network!;
        var facts = Since(definition.StatedAt, all.WithoutPremature(datedByEnd: true));
        var totals = new SalesLedger(facts with { Days = [] }, _ => null).Periods.ToList();
        dates = [.. totals.Select(PeriodCalendar.AsDate).OfType<DateOnly>().Order()];
        var step = dates.Zip(dates.Skip(1), (earlier, later) => later.DayNumber - earlier.DayNumber).DefaultIfEmpty().Min();
        var byDay = step is > 0 and < Week || (step == 0 && definition.Choices.Period is null);

        var daily = new SalesLedger(facts, PeriodCalendar.NameOf);
        length = definition.Choices.Period
            ?? (byDay ? LengthThatFits(daily) : step < ShortestMonth ? PlanningPeriod.Week : PlanningPeriod.Month);
        sumsDays = byDay && length != PlanningPeriod.Day;
        IsInDoubt = sumsDays && definition.Choices.Period is null;
        Calendar = dates.Count < totals.Count
            ? dates.Count == 0 ? new PeriodCalendar("0", 1, PeriodUnit.Number) : null
            : daily.Periods.Any() || definition.Choices.Period is not null ? DatedCalendar() : null;
        Ledger = byDay ? daily : new SalesLedger(facts, PeriodOf);
    }

    /// <summary>Null while there are no sales to tell, or both dated and numbered ones.</summary>
    public PeriodCalendar? Calendar { get; }

    public SalesLedger Ledger { get; }

    /// <summary>Whether days are summed although the planner has not asked for it.</summary>
    public bool IsInDoubt { get; }

    public string PeriodName => length.ToString().ToLowerInvariant();

    /// <summary>The periods that have been named and have ended. A period that nobody reported is left out.</summary>
    public SalesHistory History(string product, DateOnly today)
    {
        var periods = Named().Where(period => !(EndOf(period.Key) > today)).ToList();
        if (sumsDays && dates.Count > 0)
            periods.RemoveAll(period => IsCoveredInPart(period.Key));

        static double Total(StoreSales days) => days.Units.ToArray().Where(double.IsFinite).DefaultIfEmpty(double.NaN).Sum();

        StoreSales SalesOf(Store store)
        {
            var parts = periods.ConvertAll(period => Ledger.SalesOf(store.Id, [.. period], missingIsZero: false));
            return new StoreSales(
                store.Id,
                parts.Select(Total).ToArray(),
                parts.Select(part => part.OutOfStock.Span.Contains(true)).ToArray());
        }

        var sales = new ProductSales(product, [.. network.Stores.Select(SalesOf)]);
        return new SalesHistory([.. periods.Select(period => period.Key)], null, [sales]);
    }

    /// <summary>When the first period that has figures but has not ended will have.</summary>
    public DateOnly? NextEnd(DateOnly today) => Named().Select(period => EndOf(period.Key)).Where(end => end > today).Min();

    /// <summary>Overruled totals leave their periods named, but unknown.</summary>
    private static SalesFacts Since(DateTimeOffset statedAt, SalesFacts facts) => new(
        [.. facts.Uploads.Where(part => part.ReceivedAt >= statedAt)],
        [
            .. facts.Totals.Select(
                sales => sales with { Stores = [.. sales.Stores.Where(sale => sale.ReceivedAt >= statedAt)] }),
        ],
        [.. facts.Days.Where(day => day.ReceivedAt >= statedAt)]);

    /// <summary>Each period with the ledger's periods in it. Single sales also name the periods between them.</summary>
    private IEnumerable<IGrouping<string, string>> Named()
    {
        var names = Ledger.Periods.ToHashSet();
        var sold = names.Select(PeriodCalendar.AsDate).OfType<DateOnly>().Except(dates).Order().ToList();
        if (sold is [var first, .., var last])
        {
            var days = Enumerable.Range(0, Math.Min(last.DayNumber - first.DayNumber, ProductLimits.ReportedPeriods));
            names.UnionWith(days.Select(back => PeriodOf(last.AddDays(-back))).OfType<string>());
        }
        return names.OrderBy(PeriodCalendar.SortKey, StringComparer.Ordinal)
            .GroupBy(name => sumsDays && PeriodCalendar.AsDate(name) is { } date ? PeriodOf(date) ?? name : name);
    }

    private string? PeriodOf(DateOnly date) => Calendar?.NameContaining(date);

    private DateOnly? EndOf(string period) =>
        PeriodCalendar.AsDate(period) is { } start && Calendar?.IndexContaining(start) is { } index
            ? PeriodCalendar.AsDate(Calendar.NameOf(index + 1))
            : null;

    /// <summary>
    /// Whether daily totals begin after its second day, or end before its last three. Shops shut at weekends.
    /// </summary>
    private bool IsCoveredInPart(string period) =>
        dates[0] > PeriodCalendar.AsDate(period)?.AddDays(1) || dates[^1] < EndOf(period)?.AddDays(-3);

    private PeriodCalendar DatedCalendar()
    {
        // The first of January 2001 was a Monday.
        var first = sumsDays || dates.Count == 0 ? "2001-01-01" : PeriodCalendar.NameOf(dates[0]);
        return length switch
        {
            PlanningPeriod.Day => new PeriodCalendar(first, 1, PeriodUnit.Day),
            PlanningPeriod.Week => new PeriodCalendar(first, Week, PeriodUnit.Day),
            _ => new PeriodCalendar($"{first[..^2]}01", 1, PeriodUnit.Month),
        };
    }

    private PlanningPeriod LengthThatFits(SalesLedger daily)
    {
        var days = daily.Periods.Select(PeriodCalendar.AsDate).OfType<DateOnly>().Order().Take(DaysCompared).ToList();
        if (days is not [var first, .., var last])
            return PlanningPeriod.Day;
        var figures = days.SelectMany(day => daily.FiguresOf(PeriodCalendar.NameOf(day))).ToLookup(figure => figure.Store);
        var reporting = network.Stores.Where(store => figures.Contains(store.Id)).ToList();
        var sold = reporting.Sum(store => figures[store.Id].Sum(figure => figure.Units));
        // Totals leave out the days that are unknown, and single sales those without a sale.
        var daysSold = dates.Count > 0 ? days.Count : last.DayNumber - first.DayNumber + 1;
        return (reporting.Sum(store => store.Demand.Mean) * daysSold / sold) switch
        {
            > 4.5 and <= 14 => PlanningPeriod.Week,
            > 14 and <= 60 => PlanningPeriod.Month,
            _ => PlanningPeriod.Day,
        };
    }
}
