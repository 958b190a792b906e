using SupplyChain.Files.Sales.Columns;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Judges whether the last period of a file was over when the file was exported. Part of a period looks like a fall in
/// demand.
/// </summary>
/// <param name="IsUnfinished">Whether it is known not to be over, and so is kept from the forecast.</param>
internal sealed record LastPeriod(bool IsUnfinished, ReadingNote? Warning)
{
    private const int PeriodsToCompare = 8;

    public static LastPeriod Of(ScannedSales scan, SalesHistory recorded)
    {
        var (calendar, names) = (scan.Calendar, scan.Calendar.Names);
        if (names.Length < 2 || calendar.WholePeriods.End.GetOffset(names.Length) < names.Length)
            return new(false, null);
        var totals = Enumerable.Range(0, names.Length).TakeLast(PeriodsToCompare + 1)
            .Select(period => Total(recorded, period)).ToArray();
        var earlier = totals[..^1].Order().ToList();
        var (last, usual, period) = (totals[^1], earlier[earlier.Count / 2], $"The {calendar.PeriodName} of {names[^1]}");

        if (scan.Options.Until is null && IncludesToday(scan, isLow: last < 0.9 * usual))
        {
            var text = $"{period} is not over yet. Its units are counted, but the forecast leaves them out. If it is "
                + $"whole, set \"until\" to \"{names[^1]}\".";
            return new(true, new(text, "until", IsWarning: true));
        }

        // Days differ too much from one another for a low one to mean anything, and summed days show where they end.
        var isFarBelow = earlier.Count >= 4 && last > 0 && last < 0.65 * usual && last < 0.8 * earlier[0]
            && usual - last > 4 * Math.Sqrt(usual);
        return new(false, !isFarBelow || calendar.HasDailySteps || scan.Options.Until is not null ? null : new(
            $"{period} is the last, and has {last:#,0.#} units against a usual {usual:#,0.#}. If it was not over when "
            + "the file was exported, leave it out: set \"until\" to "
            + $"\"{calendar.NameOfStep(calendar.PeriodOfStep.IndexOf(names.Length - 1) - 1)}\".",
            "until",
            IsWarning: true));
    }

    private static double Total(SalesHistory history, int period) =>
        history.Products.SelectMany(product => product.Stores).Select(store => store.Units.Span[period])
            .Where(double.IsFinite).Sum();

    /// <summary>
    /// A week that is dated on another day than Monday may be dated by its end. Then only low sales show that it is
    /// not.
    /// </summary>
    private static bool IncludesToday(ScannedSales scan, bool isLow)
    {
        if (scan.Calendar.LastStep is not var (start, end))
            return false;
        var today = scan.Options.Now.DayNumber;
        if (end - start != 7)
            return start <= today && today < end;
        var endsToday = start - 7 < today && today <= start;
        if (scan.Layouts[0].Period is [.., var column] && ColumnNames.NamesPeriodByEnd(column.Header))
            return endsToday;
        var startsOnMonday = DateOnly.FromDayNumber(start).DayOfWeek == DayOfWeek.Monday;
        return (start <= today && today < end && (startsOnMonday || isLow)) || (endsToday && !startsOnMonday);
    }
}
