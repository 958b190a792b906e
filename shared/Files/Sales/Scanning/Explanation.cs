using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Tells the user how a file was read.</summary>
internal sealed class Explanation(
    ScannedSales scan, MissingRule rule, SalesHistory recorded, IReadOnlyList<ReadingNote> calendarNotes)
{
    private readonly TableLayout layout = scan.Layouts[0];
    private readonly SalesCalendar calendar = scan.Calendar;
    private readonly SalesTally tally = scan.Tally;
    private readonly List<string> stores = [.. recorded.Products.SelectMany(product => product.Stores).Select(store => store.Id).Distinct()];

    private List<TableFile> Files => field ??= [.. scan.Layouts.Select(read => read.Sample.File).Distinct()];

    private bool FilesAgree =>
        Files.Count == 1 || scan.Layouts.All(other => other.Kind == layout.Kind && KeyNames(other) == KeyNames(layout));

    private long Missing => tally.Series.OfType<SeriesTally>().Where(series => series.Filled > 0).Sum(series => (long)calendar.PeriodOfStep.Length - series.Filled);

    public static string Lacking(SkipReason reason) => reason switch { SkipReason.NoProduct => "product", SkipReason.NoStore => "store", _ => "period" };

    public static string Count(long count, string thing) => $"{count:N0} {thing}{(count == 1 ? "" : "s")}";

    public Understanding ToUnderstanding() => new(
        scan.Options with
        {
            Columns = !FilesAgree ? scan.Options.Columns : new SalesColumns(
                layout.Product?.Name ?? scan.Options.Columns.Product,
                layout.Store?.Name ?? scan.Options.Columns.Store,
                layout.Period is [.., var period] ? period.Name : null,
                layout is { Kind: SalesLayout.Rows, Values: [var units] } ? units.Name : scan.Options.Columns.Units,
                layout.InStock?.Name ?? scan.Options.Columns.InStock)
            {
                Variant = scan.Options.Columns.Variant,
                Returns = scan.Options.Columns.Returns,
            },
            Layout = FilesAgree ? layout.Kind : scan.Options.Layout,
            Period = calendar.Length,
            DateOrder = calendar.Column.Order,
            DecimalMark = scan.DecimalMark,
            Sheet = Files.Count > 1 ? scan.Options.Sheet
                : Files[0] is not Workbook ? null
                : scan.Layouts.Count > 1 ? SalesFileOptions.AllSheets
                : layout.Sample.Sheet.Name,
        },
        rule.Meaning,
        calendar.PeriodName,
        new SalesCounts(tally.Values, Math.Round(tally.Units, 6), tally.Summed, tally.Returns, tally.Fractions, scan.Scanner.Rows.Skipped.Count, Missing),
        [
            .. Source(), .. Columns(), .. scan.RowNotes, .. calendarNotes, .. tally.Notes, .. Quantities(), .. Gaps(),
            .. new OddFigures(scan, recorded).Warnings(), .. Skipped(), .. Unmatched(), .. Ids(),
        ]);

    private static string KeyNames(TableLayout layout) =>
        CellText.List(
            layout.Keys.Concat(layout.Kind == SalesLayout.Rows ? layout.Values : []).Select(column => column.Name));

    private IEnumerable<ReadingNote> Source()
    {
        var sheets = Files is [Workbook]
            ? $", sheet {CellText.List(scan.Layouts.Select(read => read.Sample.Sheet.Name))}"
            : "";
        var titles = layout.Sample.TitleRows > 0 ? $", below {Count(layout.Sample.TitleRows, "title row")}" : "";
        var source = Files is [var only]
            ? only.Description
            : $"{Files.Count:N0} files ({CellText.List(Files.Select(file => file.Name!), 3)})";
        yield return new($"Read {Count(scan.Scanner.Rows.Read, "row")} of {source}{sheets}{titles}: {tally.Units:#,0.###} units of "
            + $"{Count(recorded.Products.Count, "product")} in {Count(stores.Count, "store")}.");
        if (Files.SelectMany(file => file.Sheets).Except(scan.Layouts.Select(read => read.Sample.Sheet)).ToList() is [_, ..] others)
            yield return new($"Sheets not read: {CellText.List(others.Select(sheet => sheet.Name).Distinct())}.", "sheet");
        if (scan.Tables.Files.Except(Files).Select(file => file.Name!).Concat(scan.Tables.PassedOver).ToList() is [_, ..] unread)
        {
            yield return new(
                $"Not read, because no table of sales was found there: {CellText.List(unread)}.", IsWarning: true);
        }
        if (Files.Any(file => file is Workbook { HidesErrors: true }))
            yield return new(Workbook.HiddenErrorsWarning, IsWarning: true);
        if (Files.Any(file => file is TextTable { EncodingIsAssumed: true }))
            yield return new("The file is not UTF-8 and does not name its encoding, so that is a guess: check the accented letters.", "encoding", IsWarning: true);
        if (!FilesAgree && scan.Layouts.First(other => KeyNames(other) != KeyNames(layout) || other.Kind != layout.Kind) is var odd)
        {
            yield return new($"{odd.Sample.File.Name} is read by other columns: {KeyNames(odd)}. Check that they mean "
                + "the same.", "columns", IsWarning: true);
        }
    }

    private IEnumerable<ReadingNote> Columns()
    {
        var each = $"a column for each ({CellText.List(layout.Values.Select(column => column.Name), 3)})";
        string Id(ColumnSample? column, SalesLayout spread, string? setting, IEnumerable<string> ids) => setting switch
        {
            _ when column is not null => CellText.Quote(column.Name),
            _ when layout.Kind == spread => each,
            SalesColumns.SheetName => "a sheet for each",
            SalesColumns.FileName => "a file for each",
            SalesColumns.Heading => $"a heading for each ({CellText.List(ids)})",
            _ => "no column, so all is one",
        };
        var units = layout switch
        {
            { Kind: SalesLayout.Rows } => $" Units: {(layout.Values is [var only] ? CellText.Quote(only.Name) : "one for each row")}.",
            { Sample.TwoRows.Units: { } figure } => $" Units: {CellText.Quote(figure)} under each.",
            _ => "",
        };
        yield return new(
            $"Product: {Id(layout.Product, SalesLayout.ColumnPerProduct, scan.Options.Columns.Product, recorded.Products.Select(product => product.Id))}. "
            + $"Store: {Id(layout.Store, SalesLayout.ColumnPerStore, scan.Options.Columns.Store, stores)}. "
            + $"Period: {(layout.Period.Count == 0 ? each + (layout.Year is { } year ? $" in {CellText.Quote(year.Name)}" : "") : CellText.List(layout.Period.Select(column => column.Name)))}.{units}",
            "columns");
        if (layout is { Kind: SalesLayout.ColumnPerStore, Product: null } && scan.Options is { Layout: null, Columns.Product: null or "" })
            yield return new("The columns were taken for stores of one product. If they are products, set \"layout\" to \"columnPerProduct\".", "layout", IsWarning: true);
        if (layout.Unused.Where(column => column != layout.Details.Returns && !IsMentioned(column)).ToList() is [_, ..] unused)
        {
            yield return new(
                $"Columns not used: {CellText.List(unused.Select(column => column.Name).Distinct())}.", "columns");
        }
        if (DriverTally.Offer(layout, scan.Options) is { } offer)
            yield return offer;
        if (scan.Scanner.FirstPlaceWithoutStore is { } place && stores.Count > 1)
        {
            var text = $"Rows with no store, the first at {place}, are read as one more store, named "
                + $"{CellText.Quote(SalesFile.SoleStore)}. To leave them out, set \"emptyIds\" to \"skip\".";
            yield return new(text, "emptyIds", IsWarning: scan.Options.EmptyIds is null);
        }

        if (EmptyIdAdvice.AgainstRepeat(layout, scan.Options) is { } doubt)
            yield return doubt;
        if (layout.InStock is { } marks)
            yield return new($"{CellText.Quote(marks.Name)} marks {Count(tally.Series.Sum(series => series?.OutOfStock?.Count(empty => empty) ?? 0), calendar.PeriodName)} as out of stock.", "columns");
    }

    private bool IsMentioned(ColumnSample column) =>
        scan.RowNotes.Any(note => note.Text.Contains(CellText.Quote(column.Name), StringComparison.Ordinal));

    private IEnumerable<ReadingNote> Quantities()
    {
        if (scan.DecimalMark is { } mark)
            yield return new($"Numbers have a decimal {(mark == DecimalMark.Point ? "point: 1,234" : "comma: 1.234")} is 1234.", "decimalMark");
        if (tally.Summed > 0)
        {
            var doubt = !rule.IsTransactions ? " The file otherwise holds period totals, so check that these are not duplicates."
                : tally.Doubled > 2 && tally.Doubled > tally.Summed / 2 ? " Most equal the figure that they were added to, so check that these are not duplicates."
                : "";
            yield return new($"Summed {Count(tally.Summed, "figure")} into another of the same product, store and {calendar.StepName}, the first at {tally.FirstSummedPlace}.{doubt}", IsWarning: doubt.Length > 0);
        }

        if (tally.Returns > 0)
            yield return new($"Netted {Count(tally.Returns, "negative figure")} (returns) within the {calendar.PeriodName}.");
        if (scan.Options.SalesSign is null
            && (tally.Returns > tally.Values / 2 || (tally.Returns >= 3 && tally.ReturnedUnits > tally.Units)))
        {
            var text = $"{(tally.Returns > tally.Values / 2 ? "Most figures are negative" : "Negative figures undo most of the sales")}. "
                + "If these are stock movements, set \"salesSign\" to \"onlyNegative\", which reads the negative ones as "
                + "the sales; or to \"negative\" if the positive ones are returns.";
            yield return new(text, "salesSign", IsWarning: true);
        }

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
        SkipReason.ByStatus =>
            new ReadingNote(
                $"Skipped {Count(rows.Value.Count, "row")} whose status or type is not that of a sale.", "keepRows"),
        SkipReason.BySetting => new ReadingNote($"Skipped {Count(rows.Value.Count, "row")} as \"skipRows\" asks, the first at {rows.Value.FirstPlace}.", "skipRows"),
        _ => new ReadingNote($"Skipped {Count(rows.Value.Count, "row")} with no {Lacking(rows.Key)}, the first at {rows.Value.FirstPlace}.", "emptyIds", IsWarning: true),
    });

    private IEnumerable<ReadingNote> Unmatched()
    {
        foreach (var (column, values) in scan.Options.SkipRows ?? Enumerable.Empty<KeyValuePair<string, IReadOnlyList<string>>>())
        {
            if (values.Where(value => !scan.Scanner.Rows.Skipped.Matched.Contains((column, value))).ToList() is [_, ..] absent)
                yield return new($"No row has {CellText.List(absent)} in {CellText.Quote(column)}, which \"skipRows\" in the settings names. Check the spelling.", "skipRows", IsWarning: true);
        }
    }

    private IEnumerable<ReadingNote> Ids()
    {
        if ((scan.Scanner.Products.Alike ?? scan.Scanner.Stores.Alike) is { } alike)
        {
            var outcome = scan.Options.IgnoreIdCase == true ? "taken as one. Set \"ignoreIdCase\" to false to keep them apart" : "kept apart. Set \"ignoreIdCase\" to true to join them";
            yield return new($"Ids that differ only in letter case, such as {CellText.List(alike, 3)}, are {outcome}.", "ignoreIdCase", IsWarning: true);
        }

        if ((scan.Scanner.Products.SameNumber ?? scan.Scanner.Stores.SameNumber) is { } numbers)
            yield return new($"The ids {CellText.List(numbers, 3)} are kept apart. If a program changed one into the other, export the ids as text.", IsWarning: true);
        if (recorded.Products.FirstOrDefault(product => product.Id is [_, '.' or ',', .., 'E', '+', '1', _]) is { } rounded)
            yield return new($"{CellText.Quote(rounded.Id)} looks like a bar code that a spreadsheet has rounded, so several products may now share it. Export the ids as text.", IsWarning: true);
    }
}
