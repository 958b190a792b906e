using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>Reads a column of dates, or of periods' numbers, as the dates of sales are read.</summary>
internal static class StockDates
{
    /// <summary>By its text, each cell that is a date.</summary>
    /// <exception cref="InvalidInputException">The dates are ambiguous, or not of the calendar.</exception>
    public static Dictionary<string, DueDate> Read(NamedTable table, ColumnSample column, IEnumerable<StockRow> rows)
    {
        var labels = new List<PeriodLabel>();
        foreach (var row in rows.DistinctBy(row => table.Text(row.Index, column)))
        {
            var text = table.Text(row.Index, column);
            if (PeriodText.Parse(text) is { } parsed)
                labels.Add(new PeriodLabel(text, table.PlaceOf(row.Index, column), parsed));
        }

        var periods = table.Settle(labels, PeriodText.UnitIn(column.Header));
        return labels.Zip(periods.Points).ToDictionary(
            date => date.First.Text,
            date =>
                periods.IsNumbered
                    ? new DueDate(null, date.Second)
                    : new DueDate(DateOnly.FromDayNumber(date.Second), null));
    }

    /// <summary>The rows with their due dates. An order whose date cannot be read is still on its way.</summary>
    public static List<StockRow> WithDue(NamedTable table, ColumnSample? column, List<StockRow> rows)
    {
        if (column is null)
            return rows;
        var open = rows.FindAll(row => row.Line.OnOrder > 0);
        Dictionary<string, DueDate> dates;
        try
        {
            // Orders that have come still show how the file writes its dates.
            dates = Read(table, column, rows);
        }
        catch (InvalidInputException fault)
        {
            table.Warn($"No due date is used, because at {fault.Message}");
            return rows;
        }

        bool IsOdd(string text) => !CellNumber.IsNone(text) && !dates.ContainsKey(text);
        if (open.Find(row => IsOdd(table.Text(row.Index, column))) is { } odd)
        {
            table.Warn(
                table.Fault(odd.Index, column, "is not a date, so the order counts as one with no due date.").Message);
        }
        return rows.ConvertAll(row => row.Line.OnOrder > 0 && dates.TryGetValue(table.Text(row.Index, column), out var due)
            ? row with { Line = row.Line with { Due = due } }
            : row);
    }
}
