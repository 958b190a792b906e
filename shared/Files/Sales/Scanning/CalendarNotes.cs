using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Tells the user how a file's dates were read.</summary>
/// <param name="scaled">Whether some period lacked a few of its days.</param>
internal sealed class CalendarNotes(ScannedSales scan, MissingRule rule, ClosedDays closed, LastPeriod last, bool scaled)
{
    private readonly SalesCalendar calendar = scan.Calendar;

    public IEnumerable<ReadingNote> All()
    {
        var (names, name) = (calendar.Names, calendar.PeriodName);
        var summed = calendar.SumsSteps ? $", summed from {calendar.StepName}s" : "";
        yield return new($"{Explanation.Count(names.Length, name)} from {names[0]} to {names[^1]}{summed}. Lead times "
            + $"and costs count in {name}s.", "period");
        if (calendar.MovesDates)
        {
            yield return new(
                "A few dates fall on another weekday than the rest, and count to the nearest week.", IsWarning: true);
        }
        if (calendar.Column.Order is { } order)
            yield return new($"Dates have the {DateOrders.InWords(order)}, {calendar.Column.OrderReason}.", "dateOrder");
        if (names.Except(names[calendar.WholePeriods]).ToList() is [_, ..] partial)
        {
            yield return new($"The file covers only part of the {name} of {string.Join(" and of ", partial)}. Those "
                + "units are counted, but the forecast leaves them out.");
        }

        if (scaled)
        {
            yield return new($"Some {name}s lack figures for a few {calendar.StepName}s. The forecast scales them up to "
                + $"a whole {name}, or leaves them out if most are lacking.", "missing");
        }

        if (scan.Tally.OutsideRange > 0)
        {
            yield return new($"Left out {Explanation.Count(scan.Tally.OutsideRange, "figure")} before \"from\" or after "
                + "\"until\".", "from");
        }

        if (last.Warning is { } unfinished)
            yield return unfinished;
        if (calendar.Column.MovedWeek is { } week)
        {
            var text = $"{CellText.Quote(week.Text)} is read as the week of {calendar.Column.NameOf(week)}, where it "
                + "fits among the others.";
            yield return new(text, IsWarning: true);
        }

        if (rule is { Meaning: MissingPeriods.Unknown, ShutDaysAreZero: true } && closed.Anywhere.ToList() is [_, ..] shut)
        {
            yield return new($"A store that never has a figure on {string.Join(" or ", shut)} is taken to be shut then, "
                + "with no sales.", "missing");
        }
    }
}
