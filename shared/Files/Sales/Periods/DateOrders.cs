using System.Text.Json;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Periods;

/// <summary>Settles whether <c>03/04/2024</c> is in March or in April.</summary>
internal static class DateOrders
{
    public static DateOnly? Read(PeriodText text, DateOrder order) => order switch
    {
        DateOrder.DayFirst => PeriodColumn.Date(PeriodText.FullYear(text.Third), text.Second, text.First),
        DateOrder.MonthFirst => PeriodColumn.Date(PeriodText.FullYear(text.Third), text.First, text.Second),
        _ => PeriodColumn.Date(PeriodText.FullYear(text.First), text.Second, text.Third),
    };

    public static string InWords(DateOrder order) => order switch
    {
        DateOrder.DayFirst => "day first",
        DateOrder.MonthFirst => "month first",
        _ => "year first",
    };

    public static (DateOrder? Order, string Reason) Settle(IReadOnlyList<PeriodLabel> labels, SalesFileOptions options)
    {
        if (labels.Count == 0)
            return (null, "");
        PeriodLabel? Misfit(DateOrder order) => labels.FirstOrDefault(label => Read(label.Parsed, order) is null);
        if (options.DateOrder is { } set)
        {
            return Misfit(set) is { } misfit
                ? throw misfit.Fault($"is not a date with the {InWords(set)}, as \"dateOrder\" in the settings has it.")
                : (set, "as the settings say");
        }

        var readings = Enum.GetValues<DateOrder>().Where(order => Misfit(order) is null)
            .ToDictionary(order => order, order => labels.Select(label => Read(label.Parsed, order)!.Value).ToList());
        if (readings.Count == 0)
            throw Conflict(Misfit(DateOrder.DayFirst)!, Misfit(DateOrder.MonthFirst)!);

        // Days mistaken for two-digit years scatter the dates over decades.
        var shortest = readings.Values.Min(Span);
        var orders = readings.Keys.Where(order => Span(readings[order]) <= Math.Max(5 * shortest, 5 * 365)).ToList();
        if (orders.All(order => readings[order].SequenceEqual(readings[orders[0]])))
            return (orders[0], "the only order that fits them all");
        if (orders.Where(order => IsMonthly(readings[order], options)).ToList() is [var monthly])
            return (monthly, "which makes them consecutive months");
        if (orders.Contains(DateOrder.DayFirst) && labels.All(label => label.Text.Count(letter => letter == '.') >= 2))
            return (DateOrder.DayFirst, "as is usual with points");

        var doubtful = labels.First(label => orders.Any(order => Read(label.Parsed, order) != Read(label.Parsed, orders[0])));
        var meanings = orders.Select(order => $"{Read(doubtful.Parsed, order):d MMMM yyyy}");
        throw doubtful.Fault(
            $"is ambiguous: it may be {string.Join(" or ", meanings)}, and no other date settles whether the day or the month comes first. "
            + $"Set \"dateOrder\" in the settings to {string.Join(" or ", orders.Select(order => $"\"{JsonNamingPolicy.CamelCase.ConvertName(order.ToString())}\""))}.");
    }

    private static InvalidInputException Conflict(PeriodLabel notDayFirst, PeriodLabel notMonthFirst) =>
        new[] { notDayFirst, notMonthFirst }.FirstOrDefault(label => Enum.GetValues<DateOrder>().All(order => Read(label.Parsed, order) is null)) is { } impossible
            ? impossible.Fault("is not a date of the calendar. Correct it.")
            : notDayFirst.Fault($"has the month first, but {CellText.Quote(notMonthFirst.Text)} ({notMonthFirst.Place}) has the day first. Write all dates in one order.");

    private static int Span(List<DateOnly> dates) => dates.Max().DayNumber - dates.Min().DayNumber;

    /// <summary>Within one year, the firsts of the months could as well be the first days of January.</summary>
    private static bool IsMonthly(List<DateOnly> dates, SalesFileOptions options)
    {
        var months = dates.Select(date => 12 * date.Year + date.Month).Distinct().ToList();
        return dates.All(date => date.Day == 1) && months.Count >= 3 && months.Max() - months.Min() + 1 == months.Count
            && (options.Period == PeriodLength.Month || dates.Min().Year < dates.Max().Year);
    }
}
