using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>The first pass over a file. It learns the series, the dates and the decimal mark, which the last row may still decide.</summary>
internal sealed class Survey(SalesScanner scanner, IReadOnlyList<TableLayout> layouts, SalesFileOptions options, bool readsMarks)
{
    private readonly DecimalMarkEvidence evidence = new();
    private readonly HashSet<int> filledLabels = [];
    private readonly RepeatedRows repeatedRows = new();
    private readonly HashSet<double> nines = [];
    private long cells;
    private double largest;

    public HiddenIds HiddenIds { get; } = new(layouts[0], options.Columns);

    public DriverTally Drivers { get; } = new(layouts, options);

    public RowKinds Kinds { get; } = new(scanner);

    /// <summary>Null for a single file.</summary>
    public FileOverlap? Overlap { get; } = layouts.DistinctBy(layout => layout.Sample.File).Count() > 1
        ? new(scanner, options)
        : null;

    public IEnumerable<ReadingNote> Warnings =>
        new[] { HiddenIds.Warning, repeatedRows.Warning }.OfType<ReadingNote>().Concat(Overlap?.Notes ?? []);

    /// <summary>
    /// Programs write -999 or -9999 for a figure that they lack. Beside a sale of 999 it is that sale's return, and -99
    /// may well be one.
    /// </summary>
    public IReadOnlyList<double> MissingValues =>
        options.MissingValues
            ?? [.. nines.Where(figure => figure < 0 && !nines.Contains(-figure) && (figure < -99 || largest < 99))];

    public void Add(SalesCell cell)
    {
        cells++;
        HiddenIds.Watch(cell);
        var isBlank = CellNumber.IsBlank(cell.Text);
        var number = readsMarks || isBlank ? new CellNumber(0, 0) : cell.Number;
        var units = number.IsNumber ? double.MaxMagnitudeNumber(number.WithPoint, number.WithComma) : 0;
        if (cell.IsFirstOfRow)
        {
            Kinds.Watch(cell, cell.Layout.Kind == SalesLayout.Rows || units < 0 ? units : 1);
            repeatedRows.Watch(cell);
            Drivers.Survey(cell);
        }

        if (isBlank)
            return;
        filledLabels.Add(cell.Label);
        scanner.Weigh(cell, units);
        Overlap?.Watch(cell, units);
        largest = Math.Max(largest, units);
        if (Math.Abs(units) is 99 or 999 or 9999 or 99_999 or 999_999 or 9_999_999)
            nines.Add(units);
        if (cell.Column is not null)
            evidence.Add(number, cell.Row[cell.Column.Index], cell.Row, static row => row.Place);
    }

    public (SalesCalendar Calendar, DecimalMark? Mark) Conclude()
    {
        CheckRows();
        Kinds.CheckMeasures(readsMarks);
        scanner.Products.FindTotals();
        scanner.Stores.FindTotals();

        var column = new PeriodColumn(scanner.Labels.All, layouts[0].Period is [.., var last] ? PeriodText.UnitIn(last.Header) : null, options);
        if (layouts is [{ Kind: SalesLayout.ColumnPerPeriod }] && column.Labels.Zip(column.Points).GroupBy(label => label.Second).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw twice.Last().First.Fault($"starts the same period as {CellText.Quote(twice.First().First.Text)}. Remove one of the two columns.");
        var calendar = new SalesCalendar(column, filledLabels, options);
        CheckSize(calendar);
        Overlap?.Settle(calendar);

        var otherCells = layouts[0].Unused.Where(other => other.HoldsNumbers).SelectMany(other => other.Values);
        var isCommaSeparated = layouts[0].Sample.File is TextTable { Separator: ',' };
        return (calendar, options.DecimalMark ?? evidence.Settle(isCommaSeparated, otherCells));
    }

    private void CheckRows()
    {
        var (read, skipped) = scanner.Rows;
        foreach (var (reason, (count, place)) in skipped.ByReason.Where(rows => rows.Key <= SkipReason.NoPeriod))
        {
            var what = Explanation.Lacking(reason);
            if (read == 0 || (options.EmptyIds is null && count >= 3 && count >= 0.6 * read))
            {
                var advice = read == 0 && layouts[0].Keys.Any(key => key.Values.Count == 0)
                    ? $"Set columns.{what} in the settings to another column, or to \"\" for none."
                    : EmptyIdAdvice.For(reason, layouts[0]);
                throw new InvalidInputException(
                    place, $"is the first of {Explanation.Count(count, "row")} with no {what}. {advice}");
            }
        }

        if (read == 0 && skipped.ByReason.ContainsKey(SkipReason.ByStatus))
        {
            throw new InvalidInputException(
                "", $"has no rows of sales. {string.Join(' ', scanner.Meanings!.Notes.Select(note => note.Text))}");
        }

        if (read == 0)
            throw new InvalidInputException("", skipped.Matched.Count > 0 ? "has no rows of sales but those that \"skipRows\" in the settings leaves out." : "has no rows of sales below its header.");
        if (filledLabels.Count == 0)
            throw new InvalidInputException("", "has no quantities: their cells are all empty.");
    }

    private void CheckSize(SalesCalendar calendar)
    {
        if ((long)scanner.SeriesCount * Math.Max(calendar.Names.Length, calendar.PeriodOfStep.Length / 32) > SalesLimits.Cells(cells))
        {
            throw new InvalidInputException(
                "",
                $"has {scanner.SeriesCount:N0} pairs of product and store over {calendar.Names.Length:N0} periods, past the limit of {SalesLimits.Cells(cells):N0} figures for a file of its length. "
                + "Set \"period\" in the settings to \"week\" or \"month\", or \"from\" to a later date.");
        }
    }
}
