using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <param name="Notes">How the file was read.</param>
public sealed record DriversReading(DriverTable Table, IReadOnlyList<ReadingNote> Notes);

/// <summary>Reads a table of prices, promotions, holidays and other drivers, for past and coming periods.</summary>
public static class DriversFile
{
    /// <summary>The fields of <c>drivers.columns</c> in the settings.</summary>
    internal static IReadOnlyList<string> Roles { get; } =
        ["product", "store", "period", "until", "price", "numbers", "text"];

    /// <param name="name">The file's name, for messages.</param>
    /// <param name="settings">With the choices under which the sales were read.</param>
    /// <param name="sales">
    /// Ids are spelled as it spells them, and periods must fit its calendar. It should hold the launches, and needs no
    /// units. Without products no id is checked, and without periods no period.
    /// </param>
    /// <exception cref="InvalidInputException">It cannot be read, or has nothing in common with the sales.</exception>
    public static DriversReading Read(Stream stream, string name, PlanSettings settings, SalesHistory sales)
    {
        try
        {
            var table = TableFinder.Read(
                stream, settings.DriversOptions, settings.Sales, cells => IsHeader(cells, settings))
                ?? throw new InvalidInputException(
                    "",
                    "has no header with a column of periods, such as \"date\" or \"week\", or \"from\" and \"until\". "
                    + "Give each period a row, or name the column in the settings, as "
                    + $"{settings.DriversOptions.ColumnAdvice("period", "…")}.");
            var drivers = ReadRows(table, sales);
            return new DriversReading(drivers, table.NotesOn(name));
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(name);
        }
    }

    /// <summary>A title such as "From: 1 May 2024" has a value beside its word, and a header has none.</summary>
    internal static bool IsHeader(string[] cells, PlanSettings settings) =>
        cells.Any(cell => RowPeriods.IsHeading(cell) || (cell.Length > 0 && cell == settings.Sales.Columns.Period))
        && (cells.Count(cell => cell.Length > 0) > 1
            || ColumnNames.Rank(ColumnRole.Period, cells[^1]) >= ColumnNames.WholeName)
        && !cells.Any(cell => cell.EndsWith(':') || (cell.Any(char.IsDigit) && PeriodText.Parse(cell) is not null));

    private static DriverTable ReadRows(NamedTable table, SalesHistory sales)
    {
        var free = table.Unnamed();
        var ids = new RowIds(table, free, sales);
        var periods = new RowPeriods(table, free);
        var spans = periods.Read(ids, sales, DriverColumns.ArePriceList(free));
        var rows = spans.ConvertAll(each => each.Row);
        var columns = new DriverColumns(table, free, rows);
        table.Note($"{ids.InWords} {periods.InWords} {columns.InWords}");
        ids.CheckAgainstSales(rows);

        DriverRow Merged((string? Product, string? Store) id, PeriodSpan span, List<int> same) =>
            new(id.Product, id.Store, span.From, [.. columns.Sources.Select(source => Value(table, source, same))])
            {
                Until = span.Until == span.From ? null : span.Until,
            };

        var merged = spans.GroupBy(each => (Ids: ids.Of(each.Row), each.Span), each => each.Row)
            .Select(same => Merged(same.Key.Ids, same.Key.Span, [.. same]));
        var drivers = new DriverTable([.. columns.Sources.Select(source => source.Driver)], [.. merged]);
        if (sales.Periods.Count > 0)
            new DriverCoverage(table, periods.Column, sales).Check(spans, drivers);
        return drivers;
    }

    /// <param name="rows">
    /// Those for one product, store and period. They may complete each other, but not contradict.
    /// </param>
    private static double? Value(NamedTable table, DriverSource source, List<int> rows)
    {
        if (source.IsFromText)
            return rows.Max(source.ValueIn);
        (int Row, double? Value) first = default;
        foreach (var row in rows)
        {
            var value = source.ValueIn(row);
            if (first.Value is null)
            {
                first = (row, value);
            }
            else if (value is not null && value != first.Value)
            {
                throw new InvalidInputException(
                    table.PlaceOf(row),
                    $"gives {value} for {CellText.Quote(source.Driver.Name)}, but {table.PlaceOf(first.Row)} gives "
                    + $"{first.Value} for the same product, store and period. Keep one of the two. If they are for "
                    + "different products or stores, name that column in the settings, as "
                    + $"{table.Options.ColumnAdvice("product", "…")}.");
            }
        }

        return first.Value;
    }
}
