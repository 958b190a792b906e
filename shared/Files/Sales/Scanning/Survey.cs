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
    private long cells;

    public HiddenIds HiddenIds { get; } = new(layouts[0], options.Columns);

    public RowKinds Kinds { get; } = new(scanner);

    public void Add(SalesCell cell)
    {
        cells++;
        HiddenIds.Watch(cell);
        Kinds.Watch(cell);
        if (CellNumber.IsBlank(cell.Text))
            return;
        filledLabels.Add(cell.Label);
        var number = readsMarks ? new CellNumber(0, 0) : cell.Number;
        scanner.Weigh(cell, number.IsNumber ? double.MaxMagnitudeNumber(number.WithPoint, number.WithComma) : 0);
        if (cell.Column is not null)
            evidence.Add(number, cell.Row, cell.Column.Index);
    }

    public (SalesCalendar Calendar, DecimalMark? Mark) Conclude(TableFile file)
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

        var otherCells = layouts[0].Unused.Where(other => other.HoldsNumbers).SelectMany(other => other.Values);
        return (calendar, options.DecimalMark ?? evidence.Settle(file is TextTable { Separator: ',' }, otherCells));
    }

    private void CheckRows()
    {
        var (read, skipped) = scanner.Rows;
        foreach (var (reason, (count, place)) in skipped.ByReason.Where(rows => rows.Key <= SkipReason.NoPeriod))
        {
            var what = Explanation.Lacking(reason);
            if (read == 0 || (options.EmptyIds is null && count >= 3 && count >= 0.6 * read))
            {
                throw new InvalidInputException(
                    place,
                    $"is the first of {Explanation.Count(count, "row")} with no {what}. Set \"emptyIds\" in the settings to \"repeat\" if they belong to the one above, as in a pivot table, "
                    + (read == 0 ? $"or set columns.{what} to another column, or to \"\" for none." : "or to \"skip\"."));
            }
        }

        if (read == 0)
            throw new InvalidInputException("", skipped.Matched.Count > 0 ? "has no rows of sales but those that \"skipRows\" in the settings leaves out." : "has no rows of sales below its header.");
        if (filledLabels.Count == 0)
            throw new InvalidInputException("", "has no quantities: their cells are all empty. If they are formulas, open the workbook and save it, so that it holds their values.");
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
