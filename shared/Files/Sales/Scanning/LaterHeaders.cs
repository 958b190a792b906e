using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Tells a header that is only repeated, as on each page of a report, from one that starts a table with other columns.</summary>
internal sealed class LaterHeaders(RowReader row, TableLayout layout)
{
    private (string Place, ColumnSample Column, string Name)? other;

    /// <summary>Whether the row is a header that is known by its first cells. This is quick enough to ask of every row.</summary>
    public bool IsHeader()
    {
        var header = layout.Sample.Header;
        var same = 0;
        while (same < header.Length && row[same].Equals(header[same], StringComparison.OrdinalIgnoreCase))
            same++;
        if (same > 0 && same == header.Length)
        {
            other = null;
            return true;
        }

        // Periods look like figures, so a row of them is known by the names of the ids before it.
        if (layout.Kind != SalesLayout.ColumnPerPeriod || same == 0 || same < layout.Values[0].Index || row[0].IsEmpty || PeriodHeaders.In(row.ToArray()) is not { Columns.Length: > 1 })
            return false;
        Compare();
        return true;
    }

    /// <summary>To be called for a row without figures, which may be a header in other words.</summary>
    public void Consider()
    {
        if (layout.Period.Count == 0 || layout.Sample.Header.Length == 0 || layout.Values.All(column => row[column.Index].IsEmpty))
            return;

        // A header names the period. A page's title may do so too, but then gives a date.
        var cells = row.ToArray().Take(100).ToList();
        bool NamesPeriod(string cell) => cell.Length > 0 && Means(cell, layout.Period[^1], ColumnRole.Period);
        if (cells.Any(NamesPeriod) && !cells.Any(cell => PeriodText.Parse(cell) is { Form: not PeriodForm.Number }))
            Compare();
    }

    /// <summary>To be called for a row that is about to be read as sales.</summary>
    public void RefuseOtherTable()
    {
        if (other is var (place, column, name))
        {
            throw new InvalidInputException(
                place,
                $"starts a second table, with {CellText.Quote(name)} where the first has {CellText.Quote(column.Name)}. "
                + "Remove it, or give each table a sheet of a workbook and set \"sheet\" in the settings to \"*\".");
        }
    }

    private void Compare()
    {
        ColumnSample? Changed(IEnumerable<ColumnSample?> columns, ColumnRole? role) =>
            columns.FirstOrDefault(column => column is not null && !Means(CellText.Clean(row[column.Index]), column, role));
        var changed = Changed([layout.Product], ColumnRole.Product)
            ?? Changed([layout.Store], ColumnRole.Store)
            ?? Changed(layout.Period, ColumnRole.Period)
            ?? Changed(layout.Values, layout.Kind == SalesLayout.Rows ? ColumnRole.Units : null);
        other = changed is null ? null : (row.Place, changed, CellText.Clean(row[changed.Index]));
    }

    private bool Means(string name, ColumnSample column, ColumnRole? role) =>
        name.Length == 0 || name == layout.Sample.TwoRows?.Units || CellText.Key(name) == CellText.Key(column.Header)
        || (role is { } known && ColumnNames.Rank(known, name) >= ColumnNames.WholeName);
}
