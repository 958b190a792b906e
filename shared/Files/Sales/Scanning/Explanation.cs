using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Tells the user how a file was read.</summary>
/// <param name="scaled">Whether some period lacked a few of its days.</param>
internal sealed class Explanation(ScannedSales scan, MissingRule rule, SalesHistory recorded, bool scaled)
{
    private readonly TableLayout layout = scan.Layouts[0];
    private readonly SalesCalendar calendar = scan.Calendar;
    private readonly SalesTally tally = scan.Tally;
    private readonly List<string> stores = [.. recorded.Products.SelectMany(product => product.Stores).Select(store => store.Id).Distinct()];

    private long Missing => tally.Series.OfType<SeriesTally>().Where(series => series.Filled > 0).Sum(series => (long)calendar.PeriodOfStep.Length - series.Filled);

    public static string Lacking(SkipReason reason) => reason switch { SkipReason.NoProduct => "product", SkipReason.NoStore => "store", _ => "period" };

    public static string Count(long count, string thing) => $"{count:N0} {thing}{(count == 1 ? "" : "s")}";

    public Understanding ToUnderstanding() => new(
        scan.Options with
        {
            Columns = new SalesColumns(
                layout.Product?.Name ?? scan.Options.Columns.Product,
                layout.Store?.Name ?? scan.Options.Columns.Store,
                layout.Period is [.., var period] ? period.Name : null,
                layout is { Kind: SalesLayout.Rows, Values: [var units] } ? units.Name : scan.Options.Columns.Units,
                layout.InStock?.Name ?? scan.Options.Columns.InStock),
            Layout = layout.Kind,
            Period = calendar.Length,
            DateOrder = calendar.Column.Order,
            DecimalMark = scan.DecimalMark,
            Sheet = scan.File is TextTable ? null : scan.Layouts.Count > 1 ? SalesFileOptions.AllSheets : layout.Sample.Sheet.Name,
        },
        rule.Meaning,
        calendar.PeriodName,
        new SalesCounts(tally.Values, Math.Round(tally.Units, 6), tally.Summed, tally.Returns, tally.Fractions, scan.Scanner.Rows.Skipped.Count, Missing),
        [.. Source(), .. Columns(), .. Periods(), .. Quantities(), .. Gaps(), .. Silence(), .. Skipped(), .. Ids()]);

    private IEnumerable<ReadingNote> Source()
    {
        var sheets = scan.File is TextTable ? "" : $", sheet {CellText.List(scan.Layouts.Select(read => read.Sample.Sheet.Name))}";
        var titles = layout.Sample.TitleRows > 0 ? $", below {Count(layout.Sample.TitleRows, "title row")}" : "";
        yield return new($"Read {Count(scan.Scanner.Rows.Read, "row")} of {scan.File.Description}{sheets}{titles}: {tally.Units:#,0.###} units of "
            + $"{Count(recorded.Products.Count, "product")} in {Count(stores.Count, "store")}.");
        if (scan.File.Sheets.Except(scan.Layouts.Select(read => read.Sample.Sheet)).ToList() is [_, ..] others)
            yield return new($"Sheets not read: {CellText.List(others.Select(sheet => sheet.Name))}.", "sheet");
        if (scan.File is TextTable { EncodingIsAssumed: true })
            yield return new("The file is not UTF-8 and does not name its encoding, so that is a guess: check the accented letters.", "encoding", IsWarning: true);
    }

    private IEnumerable<ReadingNote> Columns()
    {
        var each = $"a column for each ({CellText.List(layout.Values.Select(column => column.Name), 3)})";
        string Id(ColumnSample? column, SalesLayout spread, string? setting) =>
            column is not null ? CellText.Quote(column.Name) : layout.Kind == spread ? each : setting == SalesColumns.SheetName ? "a sheet for each" : "no column, so all is one";
        var units = layout.Kind != SalesLayout.Rows ? "" : $" Units: {(layout.Values is [var only] ? CellText.Quote(only.Name) : "one for each row")}.";
        yield return new(
            $"Product: {Id(layout.Product, SalesLayout.ColumnPerProduct, scan.Options.Columns.Product)}. Store: {Id(layout.Store, SalesLayout.ColumnPerStore, scan.Options.Columns.Store)}. "
            + $"Period: {(layout.Period.Count == 0 ? each + (layout.Year is { } year ? $" in {CellText.Quote(year.Name)}" : "") : CellText.List(layout.Period.Select(column => column.Name)))}.{units}",
            "columns");
        if (layout is { Kind: SalesLayout.ColumnPerStore, Product: null } && scan.Options.Layout is null)
            yield return new("The columns were taken for stores of one product. If they are products, set \"layout\" to \"columnPerProduct\".", "layout", IsWarning: true);
        if (layout.Unused.Any())
            yield return new($"Columns not used: {CellText.List(layout.Unused.Select(column => column.Name))}.", "columns");
        if (layout.InStock is { } marks)
            yield return new($"{CellText.Quote(marks.Name)} marks {Count(tally.Series.Sum(series => series?.OutOfStock?.Count(empty => empty) ?? 0), calendar.PeriodName)} as out of stock.", "columns");

        static bool IsVoid(string value) => CellText.Key(value) is "return" or "returned" or "refund" or "refunded" or "cancelled" or "canceled" or "void" or "voided" or "storno" or "retoure";
        if (layout.Unused.FirstOrDefault(column => column.Values.Any(IsVoid)) is { } status)
            yield return new($"Rows where {CellText.Quote(status.Name)} is {CellText.Quote(status.Values.First(IsVoid))} count as their units say. Returns must be negative, and cancelled sales removed.", IsWarning: true);
    }

    private IEnumerable<ReadingNote> Periods()
    {
        var (names, name) = (calendar.Names, calendar.PeriodName);
        var summed = calendar.SumsSteps ? $", summed from {calendar.StepName}s" : "";
        yield return new($"{Count(names.Length, name)} from {names[0]} to {names[^1]}{summed}. Lead times and costs count in {name}s.", "period");
        if (calendar.MovesDates)
            yield return new("A few dates fall on another weekday than the rest, and count to the nearest week.", IsWarning: true);
        if (calendar.Column.Order is { } order)
            yield return new($"Dates have the {DateOrders.InWords(order)}, {calendar.Column.OrderReason}.", "dateOrder");
        if (names.Except(names[calendar.WholePeriods]).ToList() is [_, ..] partial)
            yield return new($"The file covers only part of the {name} of {string.Join(" and of ", partial)}. Those units are counted, but the forecast leaves them out.");
        if (scaled)
            yield return new($"Some {name}s lack figures for a few {calendar.StepName}s. The forecast scales them up to a whole {name}, or leaves them out if most are lacking.", "missing");
        if (tally.OutsideRange > 0)
            yield return new($"Left out {Count(tally.OutsideRange, "figure")} before \"from\" or after \"until\".", "from");
    }

    private IEnumerable<ReadingNote> Quantities()
    {
        if (scan.DecimalMark is { } mark)
            yield return new($"Numbers have a decimal {(mark == DecimalMark.Point ? "point: 1,234" : "comma: 1.234")} is 1234.", "decimalMark");
        if (tally.Summed > 0)
        {
            var doubt = rule.IsTransactions ? "" : " The file otherwise holds period totals, so check that these are not duplicates.";
            yield return new($"Summed {Count(tally.Summed, "figure")} into another of the same product, store and {calendar.StepName}, the first at {tally.FirstSummedPlace}.{doubt}", IsWarning: !rule.IsTransactions);
        }

        if (tally.Returns > 0)
            yield return new($"Netted {Count(tally.Returns, "negative figure")} (returns) within the {calendar.PeriodName}.");
        if (tally.Returns > tally.Values / 2)
            yield return new("Most figures are negative. If these are stock movements, change their sign: sales must be positive.", IsWarning: true);
        if (tally.Fractions > 0)
            yield return new($"Kept {Count(tally.Fractions, "fractional figure")} without rounding.");
    }

    private IEnumerable<ReadingNote> Gaps()
    {
        if (layout.Kind == SalesLayout.Rows || Missing > tally.Blanks)
        {
            var meaning = rule.Meaning == MissingPeriods.Zero ? "zero" : "unknown";
            yield return Missing == 0
                ? new($"No {calendar.StepName} lacks a row.", "missing")
                : new($"A {calendar.StepName} with no row is taken as {meaning}, because {rule.Reason}. Set \"missing\" to \"{(meaning == "zero" ? "unknown" : "zero")}\" to change that.", "missing");
        }

        if (tally.Blanks > 0)
        {
            yield return new(
                rule.EmptyCellsAreZero
                    ? $"{Count(tally.Blanks, "empty cell")}: zero between two figures, because {rule.Reason}; unknown before the first and after the last."
                    : $"{Count(tally.Blanks, "empty cell")}: taken as unknown, not as zero.",
                "missing");
        }
    }

    private IEnumerable<ReadingNote> Skipped() => scan.Scanner.Rows.Skipped.ByReason.Select(rows => rows.Key switch
    {
        SkipReason.Total => new ReadingNote($"Skipped {Count(rows.Value.Count, "total row")}, the first at {rows.Value.FirstPlace}."),
        SkipReason.NoFigures => new ReadingNote($"Skipped {Count(rows.Value.Count, "row")} without figures, the first at {rows.Value.FirstPlace}."),
        _ => new ReadingNote($"Skipped {Count(rows.Value.Count, "row")} with no {Lacking(rows.Key)}, the first at {rows.Value.FirstPlace}.", "emptyIds", IsWarning: true),
    });

    private IEnumerable<ReadingNote> Ids()
    {
        if ((scan.Scanner.Products.Alike ?? scan.Scanner.Stores.Alike) is { } alike)
        {
            var outcome = scan.Options.IgnoreIdCase == true ? "taken as one. Set \"ignoreIdCase\" to false to keep them apart" : "kept apart. Set \"ignoreIdCase\" to true to join them";
            yield return new($"Ids that differ only in letter case, such as {CellText.List(alike, 3)}, are {outcome}.", "ignoreIdCase", IsWarning: true);
        }

        if (recorded.Products.FirstOrDefault(product => product.Id is [_, '.' or ',', .., 'E', '+', '1', _]) is { } rounded)
            yield return new($"{CellText.Quote(rounded.Id)} looks like a bar code that a spreadsheet has rounded, so several products may now share it. Export the ids as text.", IsWarning: true);
    }

    /// <summary>In a busy file, a period without one sale is a hole in the export or lies in the future.</summary>
    private IEnumerable<ReadingNote> Silence()
    {
        var units = new double[recorded.Periods.Count];
        Array.Fill(units, double.NaN);
        foreach (var store in recorded.Products.SelectMany(product => product.Stores))
        {
            for (var period = 0; period < units.Length; period++)
                units[period] = double.MaxNumber(units[period], store.Units.Span[period]);
        }

        // Shops close for a few days on end, but not for a week.
        var least = calendar.Length == PeriodLength.Day ? 7 : 1;
        var start = units.AsSpan().IndexOf(new double[least]);
        if (start >= 0 && tally.Values - tally.Zeros >= 20L * units.Length)
        {
            yield return new(
                $"Nothing at all was sold in the {(least > 1 ? "week from" : $"{calendar.PeriodName} of")} {recorded.Periods[start]}, which counts as no demand. "
                + "If the export is incomplete there, correct it, or set \"from\" or \"until\".",
                "until",
                IsWarning: true);
        }
    }
}
