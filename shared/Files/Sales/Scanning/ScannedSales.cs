using System.Text.RegularExpressions;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// A file after its two passes. The first learns the series, the dates and the decimal mark, which the last row may still
/// decide; the second sums the quantities. So memory holds the result, and never the rows.
/// </summary>
internal sealed partial record ScannedSales(
    TableFile File, SalesFileOptions Options, IReadOnlyList<TableLayout> Layouts, SalesScanner Scanner, SalesCalendar Calendar, DecimalMark? DecimalMark, SalesTally Tally)
{
    public static ScannedSales Read(TableFile file, SalesFileOptions options, bool readsMarks, IProgress<double>? progress, CancellationToken cancellation)
    {
        var layouts = SheetChoice.Layouts(file, options, readsMarks);
        var scanner = new SalesScanner(file, layouts, options, cancellation);
        var (evidence, hiddenIds, cells, done) = (new DecimalMarkEvidence(), new HiddenIds(layouts[0], options.Columns), 0L, 0.0);
        void Report(double share) => progress?.Report(done = Math.Max(done, share));
        scanner.Scan(
            cell =>
            {
                cells++;
                hiddenIds.Watch(cell);
                if (cell.Column is not null && !readsMarks)
                    evidence.Add(cell.Number, cell.Row, cell.Column.Index);
            },
            share => Report(share / 2));
        CheckSkipped(scanner, options);

        var unit = layouts[0].Period is [.., var last] ? PeriodText.UnitIn(last.Header) : null;
        var calendar = new SalesCalendar(new PeriodColumn(scanner.Labels.All, unit, options), options);
        CheckSize(scanner.SeriesCount, calendar, cells);
        var otherCells = layouts[0].Unused.Where(column => column.HoldsNumbers).SelectMany(column => column.Values);
        var mark = options.DecimalMark ?? evidence.Settle(file is TextTable { Separator: ',' }, otherCells);

        var tally = new SalesTally(calendar, scanner.SeriesCount, options, mark, readsMarks);
        scanner.Scan(tally.Add, share => Report(0.5 + share / 2));
        if (tally.Values == 0)
            throw new InvalidInputException("", "has no quantities: their cells are all empty. If they are formulas, open the workbook and save it, so that it holds their values.");
        if (tally.Summed > 0)
            hiddenIds.Check(scanner.Rows.Read);
        Report(1);
        return new(file, options, layouts, scanner, calendar, mark, tally);
    }

    public SalesReading ToReading()
    {
        var rule = MissingRule.For(Layouts[0], Tally, Calendar, Scanner.Labels.HasTimes, Options.Missing);
        var products = Tally.Series.Index().Where(series => series.Item?.Filled > 0)
            .Select(series => (Ids: Scanner.IdsOf(series.Index), Units: series.Item!.Finish(rule), series.Item.OutOfStock))
            .OrderBy(series => series.Ids.Store, StringComparer.Ordinal)
            .GroupBy(series => series.Ids.Product)
            .OrderBy(product => NaturalKey(product.Key), StringComparer.Ordinal).ThenBy(product => product.Key, StringComparer.Ordinal)
            .Select(product => (Id: product.Key, Stores: product.OrderBy(series => NaturalKey(series.Ids.Store), StringComparer.Ordinal).ToList()))
            .ToList();
        SalesHistory History(Range periods, bool madeWhole) => new(Calendar.Names[periods], Calendar.PeriodsPerYear, [.. products.Select(product => new ProductSales(
            product.Id,
            [.. product.Stores.Select(series => new StoreSales(
                series.Ids.Store, (madeWhole ? series.Units.Whole : series.Units.Recorded).AsMemory(periods), series.OutOfStock?.AsMemory(periods) ?? default))]))]);

        var recorded = History(.., madeWhole: false);
        var scaled = products.Any(product => product.Stores.Any(series => series.Units.Whole != series.Units.Recorded));
        return new SalesReading(History(Calendar.WholePeriods, madeWhole: true), recorded, new Explanation(this, rule, recorded, scaled).ToUnderstanding());
    }

    /// <summary>Sorts store 2 before store 10.</summary>
    private static string NaturalKey(string id) => Digits().Replace(id, digits => digits.Value.PadLeft(20, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    private static void CheckSkipped(SalesScanner scanner, SalesFileOptions options)
    {
        var (read, skipped) = scanner.Rows;
        foreach (var (reason, (count, place)) in skipped.ByReason.Where(rows => rows.Key <= SkipReason.NoPeriod))
        {
            var what = Explanation.Lacking(reason);
            if (read == 0)
                throw new InvalidInputException(place, $"has no {what}, and nor has any other row. Fill the column in, or set columns.{what} in the settings to another, or to \"\" for none.");
            if (options.EmptyIds is null && count >= 3 && count >= 0.6 * read)
            {
                throw new InvalidInputException(
                    place, $"is the first of {count:N0} rows with no {what}. Set \"emptyIds\" in the settings to \"repeat\" if they belong to the one above, as in a pivot table, or to \"skip\".");
            }
        }

        if (read == 0)
            throw new InvalidInputException("", "has no rows of sales below its header.");
    }

    private static void CheckSize(int series, SalesCalendar calendar, long cells)
    {
        if ((long)series * Math.Max(calendar.Names.Length, calendar.PeriodOfStep.Length / 32) > SalesLimits.Cells(cells))
        {
            throw new InvalidInputException(
                "",
                $"has {series:N0} pairs of product and store over {calendar.Names.Length:N0} periods, past the limit of {SalesLimits.Cells(cells):N0} figures for a file of its length. "
                + "Set \"period\" in the settings to \"week\" or \"month\", or \"from\" to a later date.");
        }
    }
}
