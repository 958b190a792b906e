using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Finds the product, store and period of each row of a sheet, or why the row holds no sales.</summary>
internal sealed class RowKeys
{
    private const int None = -1;

    private readonly RowReader row;
    private readonly TableLayout layout;
    private readonly SalesScanner scanner;
    private readonly bool repeatsIds;
    private readonly SalesColumns named;
    private readonly SkippedRows skipped;
    private readonly RowFilter bySettings;
    private readonly RowFilter byStatus;
    private readonly OrderLines? orderLines;
    private readonly Action? nameProduct;
    private readonly EmptyIds? emptyIds;
    private readonly ColumnKeys columns;
    private readonly LaterHeaders headers;
    private (int Product, int Store, int Label) current;

    public RowKeys(RowReader row, TableLayout layout, SalesFileOptions options, SalesScanner scanner, SkippedRows skipped)
    {
        (this.row, this.layout, this.scanner, this.skipped) = (row, layout, scanner, skipped);
        (bySettings, byStatus) = (RowFilter.OfSettings(layout, options), RowFilter.Of(layout, scanner.Meanings?.NotSales));
        (orderLines, nameProduct) = (OrderLines.Of(row, layout, bySettings.Columns), scanner.Naming.For(row, layout));
        (emptyIds, repeatsIds, named) = (options.EmptyIds, options.EmptyIds == EmptyIds.Repeat, options.Columns);
        (columns, headers) = (new ColumnKeys(row, layout, scanner), new LaterHeaders(row, layout));
        int Sole(IdTable ids, string? setting, string id) => setting == SalesColumns.Heading
            ? None
            : ids.IndexOf(SourceName(setting) is { Length: > 0 } name ? name : id, row);
        current = (
            layout.HasProducts ? None : Sole(scanner.Products, named.Product, SalesFile.SoleProduct),
            layout.HasStores ? None : Sole(scanner.Stores, named.Store, SalesFile.SoleStore),
            None);
    }

    /// <summary>The last one that was met.</summary>
    public Heading? Heading { get; private set; }

    /// <summary>The keys of one of the row's columns of values.</summary>
    public (int Product, int Store, int Label) OfValue(int value) => layout.Kind switch
    {
        SalesLayout.ColumnPerPeriod => current with { Label = columns[value] },
        SalesLayout.ColumnPerStore => current with { Store = columns[value] },
        SalesLayout.ColumnPerProduct => current with { Product = columns[value] },
        _ => current,
    };

    /// <summary>Takes the keys of the current row. Returns why it is skipped, or null.</summary>
    public SkipReason? Read()
    {
        if (headers.IsHeader())
            return SkipReason.NoFigures;
        orderLines?.Complete();
        SkipReason? filtered = bySettings.Picks(row, skipped.Matched) ? SkipReason.BySetting
            : byStatus.Picks(row) ? SkipReason.ByStatus
            : null;
        if (filtered is not null)
        {
            if (repeatsIds)
                Take(Label());
            return filtered;
        }

        nameProduct?.Invoke();
        var label = Label();
        if (label >= 0 && IsEmpty(layout.Store) && IsSaleWithoutStore(label))
        {
            scanner.FirstPlaceWithoutStore ??= row.Place;
            row.Fill(layout.Store!.Index, SalesFile.SoleStore);
        }

        if ((label < 0 || IsEmpty(layout.Product) || IsEmpty(layout.Store)) && WhyNotSales(label) is { } reason)
            return reason;

        // Where the periods are columns, a heading cannot be told from a product without figures, unless the settings expect one.
        if (layout.Kind == SalesLayout.ColumnPerPeriod && row.Count <= 2 && !HasFigures(label) && ReadHeading())
            return SkipReason.NoFigures;

        headers.RefuseOtherTable();
        row.CheckFits(layout.Sample.Header.Length, layout.Sample.HeaderWidth);
        Take(label);
        return current.Product == None && named.Product == SalesColumns.Heading ? SkipReason.NoProduct
            : current.Store == None && named.Store == SalesColumns.Heading ? SkipReason.NoStore
            : scanner.Products.IsTotal(current.Product) || scanner.Stores.IsTotal(current.Store) ? SkipReason.Total
            : null;
    }

    /// <summary>Takes the heading of a row that holds no sales, if it is one. Without a label, it names the store if the settings look for that there.</summary>
    /// <returns>Whether it named a product or a store.</returns>
    public bool ReadHeading()
    {
        // Where headings with labels are read, a line without one is a title or a note.
        var readsLabels = Heading?.Role is { } role && (role == ColumnRole.Store ? named.Store : named.Product) == SalesColumns.Heading;
        if (Heading.In(row) is not { } heading || (heading.Role is null && readsLabels))
            return false;
        Heading = heading;
        if (named.Store == SalesColumns.Heading && heading.Role != ColumnRole.Product)
            current.Store = scanner.Stores.IndexOf(heading.Id, row);
        else if (named.Product == SalesColumns.Heading && heading.Role != ColumnRole.Store)
            current.Product = scanner.Products.IndexOf(heading.Id, row);
        else
            return false;
        return true;
    }

    private string? SourceName(string? setting) => setting switch
    {
        SalesColumns.SheetName => layout.Sample.Sheet.Name.Trim(),
        SalesColumns.FileName =>
            Path.GetFileNameWithoutExtension(
                layout.Sample.File.Name?.Replace(".gz", "", StringComparison.OrdinalIgnoreCase)),
        _ => null,
    };

    /// <summary>An order from a web shop has no location, and is a sale all the same.</summary>
    private bool IsSaleWithoutStore(int label)
    {
        var isOrder = layout.Details.Order is { } order && !row[order.Index].IsEmpty;
        var isKept = emptyIds == EmptyIds.Keep || (layout.Store!.Values.Count == 0 && emptyIds != EmptyIds.Repeat)
            || (emptyIds is null && isOrder);
        return isKept && row[layout.Store!.Index].IsEmpty && !IsEmpty(layout.Product) && (isOrder || HasFigures(label));
    }

    private int Label() => layout.Period.Count == 0 ? 0 : scanner.Labels.IndexOf(row, layout.Period);

    /// <summary>Keys that the row lacks stay as they were.</summary>
    private void Take(int label) => current = (
        layout.Product is null || IsEmpty(layout.Product) ? current.Product : scanner.Products.IndexOf(row[layout.Product.Index], row),
        layout.Store is null || IsEmpty(layout.Store) ? current.Store : scanner.Stores.IndexOf(row[layout.Store.Index], row),
        label < 0 ? current.Label : label);

    private SkipReason? WhyNotSales(int label)
    {
        if (!HasFigures(label))
        {
            // A heading such as "Store 7" names the rows below it.
            if (repeatsIds && label != PeriodLabels.NotAPeriod)
                Take(label);
            ReadHeading();
            headers.Consider();
            return SkipReason.NoFigures;
        }

        if (IsTotal(label))
            return SkipReason.Total;
        if (repeatsIds && OpensGroup(label))
        {
            Take(label);
            return SkipReason.Total;
        }

        if (label == PeriodLabels.NotAPeriod)
        {
            row.CheckFits(layout.Sample.Header.Length, layout.Sample.HeaderWidth);
            throw new InvalidInputException(
                $"{row.Place}, column {CellText.Quote(layout.Period[^1].Name)}",
                $"{CellText.Quote(row[layout.Period[^1].Index])} is not a date or a period's number. Write it as 2024-04-08, or name another column as columns.period in the settings.");
        }

        return IsEmpty(layout.Product) && (!repeatsIds || current.Product == None) ? SkipReason.NoProduct
            : IsEmpty(layout.Store) && (!repeatsIds || current.Store == None) ? SkipReason.NoStore
            : label < 0 && (!repeatsIds || current.Label == None) ? SkipReason.NoPeriod
            : null;
    }

    private bool HasFigures(int label)
    {
        if (layout.Values.Count == 0 ? label >= 0 : layout.Values.Any(column => StockMark.IsInStock(row[column.Index]) is not null))
            return true;

        // A separator too many or too few puts a row's date and units in the wrong cells; that must not pass for a note.
        var cells = row.ToArray();
        return label == PeriodLabels.NotAPeriod && cells.Any(cell => CellNumber.Parse(cell).IsNumber) && cells.Any(cell => PeriodText.Parse(cell) is { Form: not PeriodForm.Number });
    }

    /// <summary>A sum names nothing to the right of its label, as "Colgate Total" in a row without a store does.</summary>
    private bool IsTotal(int label)
    {
        var cells = row.ToArray();
        var total = layout.Sample.Columns.Take(cells.Length)
            .FirstOrDefault(column => LabelsTotal(column, cells[column.Index], label))?.Index ?? -1;
        return total < 0
            ? layout.Keys.Count() > 1 && layout.Keys.All(IsEmpty) && !layout.Unused.Any(NamesFigure)
            : label == PeriodLabels.NotAPeriod || ColumnNames.IsTotal(cells[total]) || (layout.Keys.Where(key => key.Index > total).ToList() is [_, ..] later ? later.All(IsEmpty) : label < 0);
    }

    /// <summary>
    /// A note that mentions a total makes no total row, nor does any other remark in a row that has its product and its
    /// date.
    /// </summary>
    private bool LabelsTotal(ColumnSample column, string text, int label) => ColumnNames.MentionsTotal(text)
        && (layout.Keys.Contains(column) || ColumnNames.IsTotal(text) || label == PeriodLabels.NotAPeriod
            || (!DetailNames.IsNote(column.Header) && (IsEmpty(layout.Product) || (label < 0 && !repeatsIds))));

    /// <summary>A pivot table in outline form has each group's subtotal in the row that names the group, and nothing else.</summary>
    private bool OpensGroup(int label) => layout is { Product: { } product, Store: { } store } && (layout.Period.Count == 0 || label == PeriodLabels.Empty)
        && IsEmpty(product) != IsEmpty(store) && IsEmpty(product.Index > store.Index ? product : store);

    /// <summary>A pivot table with a row for units and one for money gives the ids only in the first of them.</summary>
    private bool NamesFigure(ColumnSample column) => CellText.Clean(row[column.Index]) is var label
        && (ColumnNames.MayNameUnitsSold(label) || ColumnNames.IsOtherMeasure(label)) && column.Values.Any(other => other != label);

    private bool IsEmpty(ColumnSample? column) => column is not null && IdTable.IsEmpty(row[column.Index]);
}
