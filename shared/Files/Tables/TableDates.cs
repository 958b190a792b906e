using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>Reads a table's dates, or periods' numbers, as those of sales are read.</summary>
internal static class TableDates
{
    /// <summary>The order of the sales' dates decides only where the table's own leave a doubt.</summary>
    public static PeriodColumn Settle(this NamedTable table, List<PeriodLabel> labels, PeriodLength? unit)
    {
        var options = new SalesFileOptions { DateOrder = table.Options.DateOrder, Period = table.Sales.Period };
        try
        {
            return new PeriodColumn(labels, unit, options);
        }
        catch (InvalidInputException) when (table is { Options.DateOrder: null, Sales.DateOrder: not null })
        {
            return new PeriodColumn(labels, unit, options with { DateOrder = table.Sales.DateOrder });
        }
    }

    /// <summary>The different texts of some cells, each of which must be a period.</summary>
    public static List<PeriodLabel> Labels(
        this NamedTable table, IEnumerable<(int Row, ColumnSample Column, string Text)> cells) =>
    [
        .. cells.DistinctBy(cell => cell.Text)
            .Select(cell => PeriodSpan.Label(cell.Text, table.PlaceOf(cell.Row, cell.Column))),
    ];
}
