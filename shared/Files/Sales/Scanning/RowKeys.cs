using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Finds the product, store and period of each row of a sheet, or why the row holds no sales.</summary>
internal sealed class RowKeys
{
    private readonly RowReader row;
    private readonly TableLayout layout;
    private readonly SalesFileOptions options;
    private readonly SalesScanner scanner;

    /// <summary>What each column of values stands for: a label, a store or a product.</summary>
    private readonly int[] ofColumn;

    private (int Product, int Store, int Label) current;

    public RowKeys(RowReader row, TableLayout layout, SalesFileOptions options, SalesScanner scanner)
    {
        (this.row, this.layout, this.options, this.scanner) = (row, layout, options, scanner);
        int Sole(IdTable ids, ColumnSample? column, SalesLayout spread, string? setting, string id) =>
            column is not null ? -1 : layout.Kind == spread ? 0 : ids.IndexOf(setting == SalesColumns.SheetName && layout.Sample.Sheet.Name.Trim() is { Length: > 0 } name ? name : id, row);
        current = (
            Sole(scanner.Products, layout.Product, SalesLayout.ColumnPerProduct, options.Columns.Product, SalesFile.SoleProduct),
            Sole(scanner.Stores, layout.Store, SalesLayout.ColumnPerStore, options.Columns.Store, SalesFile.SoleStore),
            layout.Period.Count == 0 ? 0 : -1);
        ofColumn = [.. layout.Values.Select(column => layout.Kind switch
        {
            SalesLayout.ColumnPerPeriod => scanner.Labels.IndexOf(PeriodText.WithoutTime(column.Header, out _).ToString(), $"{layout.Sample.HeaderPlace}, column {column.Index + 1}"),
            SalesLayout.ColumnPerStore => scanner.Stores.IndexOf(column.Header, row),
            SalesLayout.ColumnPerProduct => scanner.Products.IndexOf(column.Header, row),
            _ => 0,
        })];
        CheckHeaders();
    }

    public (int Product, int Store, int Label) OfValue(int value) => layout.Kind switch
    {
        SalesLayout.ColumnPerPeriod => current with { Label = ofColumn[value] },
        SalesLayout.ColumnPerStore => current with { Store = ofColumn[value] },
        SalesLayout.ColumnPerProduct => current with { Product = ofColumn[value] },
        _ => current,
    };

    /// <summary>Takes the keys of the current row. Returns why it is skipped, or null.</summary>
    public SkipReason? Read()
    {
        if (RepeatsHeader())
            return SkipReason.NoFigures;
        var label = layout.Period.Count == 0 ? 0 : scanner.Labels.IndexOf(row, layout.Period);
        var (noProduct, noStore) = (IsEmpty(layout.Product), IsEmpty(layout.Store));
        if ((label < 0 || noProduct || noStore) && WhyNotSales(label, noProduct, noStore) is { } reason)
            return reason;

        row.CheckFits(layout.Sample.Header.Length, layout.Sample.HeaderWidth);
        current = (
            layout.Product is null || noProduct ? current.Product : scanner.Products.IndexOf(row[layout.Product.Index], row),
            layout.Store is null || noStore ? current.Store : scanner.Stores.IndexOf(row[layout.Store.Index], row),
            label < 0 ? current.Label : label);
        return scanner.Products.IsTotal(current.Product) || scanner.Stores.IsTotal(current.Store) ? SkipReason.Total : null;
    }

    private SkipReason? WhyNotSales(int label, bool noProduct, bool noStore)
    {
        var repeats = options.EmptyIds == EmptyIds.Repeat;
        if (layout.Values.Count == 0 ? label < 0 : layout.Values.All(column => StockMark.IsInStock(row[column.Index]) is null))
        {
            // A heading such as "Store 7" names the rows below it.
            if (repeats && label == PeriodLabels.Empty)
                current = (noProduct || layout.Product is null ? current.Product : scanner.Products.IndexOf(row[layout.Product.Index], row), noStore || layout.Store is null ? current.Store : scanner.Stores.IndexOf(row[layout.Store.Index], row), current.Label);
            if (!(repeats && label >= 0) && !HasShifted(label))
                return SkipReason.NoFigures;
        }

        var total = Enumerable.Range(0, row.Count).FirstOrDefault(column => ColumnNames.MentionsTotal(row[column].ToString()), -1);
        if (total >= 0 && (label == PeriodLabels.NotAPeriod || layout.Keys.Any(key => key.Index > total && IsEmpty(key)) || (!repeats && label < 0) || ColumnNames.IsTotal(row[total].ToString())))
            return SkipReason.Total;
        if (label == PeriodLabels.NotAPeriod)
        {
            row.CheckFits(layout.Sample.Header.Length, layout.Sample.HeaderWidth);
            throw new InvalidInputException(
                $"{row.Place}, column {CellText.Quote(layout.Period[^1].Name)}",
                $"{CellText.Quote(row[layout.Period[^1].Index])} is not a date or a period's number. Write it as 2024-04-08, or name another column as columns.period in the settings.");
        }

        return layout.Keys.All(IsEmpty) && !repeats && layout.Keys.Count() > 1 ? SkipReason.Total
            : noProduct && (!repeats || current.Product < 0) ? SkipReason.NoProduct
            : noStore && (!repeats || current.Store < 0) ? SkipReason.NoStore
            : label < 0 && (!repeats || current.Label < 0) ? SkipReason.NoPeriod
            : null;
    }

    /// <summary>A separator too many or too few puts a row's date and units in the wrong cells; that must not pass for a note.</summary>
    private bool HasShifted(int label) => label == PeriodLabels.NotAPeriod && row.Count >= layout.Keys.Count() + layout.Values.Count
        && row.ToArray() is var cells && cells.Any(cell => CellNumber.Parse(cell).IsNumber) && cells.Any(cell => PeriodText.Parse(cell) is { Form: not PeriodForm.Number });

    private bool IsEmpty(ColumnSample? column) => column is not null && row[column.Index] is "" or "NULL" or "#N/A" or "\\N" or "(blank)";

    private bool RepeatsHeader()
    {
        var header = layout.Sample.Header;
        var column = 0;
        while (column < header.Length && row[column].SequenceEqual(header[column]))
            column++;
        return column > 0 && column == header.Length;
    }

    private void CheckHeaders()
    {
        if (layout.Values.Zip(ofColumn).GroupBy(pair => pair.Second, pair => pair.First).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidInputException(
                layout.Sample.HeaderPlace,
                $"has {twice.Count()} columns named {CellText.Quote(twice.First().Name)}. Keep only the columns of units, and write periods with their year.");
        }

        if (layout.Kind == SalesLayout.ColumnPerPeriod && ofColumn.Select(label => scanner.Labels.All[label]).ToList() is [{ Parsed.Form: PeriodForm.Number }, ..] numbered
            && Grain.Gaps([.. numbered.Select(label => label.Parsed.First)]) is var gaps && gaps.Any(gap => gap > 0) && gaps.Any(gap => gap < 0) && numbered[0].Parsed.Unit is not null)
        {
            throw numbered[Array.FindIndex(gaps, gap => gap < 0) + 1].Fault("follows a later period. Write the periods with their year, or put them in order.");
        }
    }
}
