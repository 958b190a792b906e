using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Stock;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Backtests;

/// <summary>
/// A user's own levels, with a row for each product and location: at or below the minimum, order up to the maximum.
/// </summary>
public static class MinMaxTable
{
    private static readonly string[] MinimumNames =
        [
            "min", "minimum", "minqty", "minquantity", "minimumquantity", "minstock", "minimumstock", "reorderpoint",
            "reorderlevel",
        ];

    private static readonly string[] MaximumNames =
        [
            "max", "maximum", "maxqty", "maxquantity", "maximumquantity", "maxstock", "maximumstock", "orderupto",
            "orderuptolevel",
        ];

    /// <param name="sales">Its ids are those that the table's are matched with.</param>
    /// <param name="warehouse">What the table calls the warehouse.</param>
    public static PresentRule Read(string path, SalesHistory sales, string warehouse)
    {
        using var stream = UserFile.OpenRead(path);
        try
        {
            var table = TableFinder.Read(stream, new TableOptions("minMax"), new SalesFileOptions(), IsHeader)
                ?? throw new InvalidInputException(
                    "", "needs columns headed \"product\", \"location\", \"min\" and \"max\".");
            var rows = ReadRows(table, sales, warehouse);
            return PresentRule.MinMax(
                (product, store) => rows.TryGetValue((product, store ?? warehouse), out var row) ? row.Levels : null);
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(path);
        }
    }

    private static bool IsHeader(string[] cells) =>
        cells.Select(CellText.Key).Intersect(MinimumNames).Any()
            && cells.Select(CellText.Key).Intersect(MaximumNames).Any();

    private static Dictionary<(string, string), (Levels Levels, int Row)> ReadRows(
        NamedTable table, SalesHistory sales, string warehouse)
    {
        var (minimum, maximum) = (Column(table, MinimumNames), Column(table, MaximumNames));
        table.ExpectNumbers([minimum, maximum]);
        List<ColumnSample> others = [.. table.Columns.Except([minimum, maximum])];
        List<string> stores = [.. sales.Products.SelectMany(product => product.Stores, (_, store) => store.Id).Distinct()];
        var productOf = Ids(
            table, others, ColumnRole.Product, "product", [.. sales.Products.Select(product => product.Id)]);
        var locationOf = Ids(table, others, ColumnRole.Store, "location", stores, warehouse);

        var rows = new Dictionary<(string, string), (Levels Levels, int Row)>();
        foreach (var row in table.Rows)
        {
            if (others.Find(column => table.Text(row, column) == "echelon position") is { } echelon)
            {
                throw table.Fault(
                    row,
                    echelon,
                    "marks a pair for the whole network, but the warehouse's pair here is for its own stock.");
            }
            if (ReadLevels(table, row, minimum, maximum) is not { } levels)
                continue;
            if (productOf(row) is not { } product || locationOf(row) is not { } location)
                continue;
            if (!rows.TryAdd((product, location), (levels, row)) && rows[(product, location)] is var first && first.Levels != levels)
            {
                throw new InvalidInputException(
                    table.PlaceOf(row),
                    $"gives other levels than {table.PlaceOf(first.Row)} for the same product and location.");
            }
        }
        return rows;
    }

    private static ColumnSample Column(NamedTable table, string[] names)
    {
        var fitting = table.Columns.Where(column => names.Contains(CellText.Key(column.Header))).ToList();
        if (fitting is [var only])
            return only;
        var headers = CellText.List(fitting.Select(column => column.Header));
        throw new InvalidInputException(table.HeaderPlace, $"{headers} could each be the {names[1]}. Keep one of them.");
    }

    /// <summary>
    /// Gives a row's id as the sales spell it, or null if they do not have it. With one id in the sales, the column may
    /// be missing.
    /// </summary>
    private static Func<int, string?> Ids(
        NamedTable table,
        List<ColumnSample> columns,
        ColumnRole role,
        string name,
        List<string> inSales,
        params string[] more)
    {
        if (table.Likeliest(columns, role, name, leastRank: 1) is not { } column)
        {
            return inSales is [var only]
                ? _ => only
                : throw new InvalidInputException(table.HeaderPlace, $"has no column headed \"{name}\".");
        }
        var matcher = new IdMatcher([.. inSales, .. more]);
        return row =>
            table.Id(row, column) is { Length: > 0 } id
                ? matcher.Find(id)
                : throw new InvalidInputException(table.PlaceOf(row), $"has levels but no {name}.");
    }

    /// <summary>Null for a row without levels. A minimum as high as the maximum tops up in every period.</summary>
    private static Levels? ReadLevels(NamedTable table, int row, ColumnSample minimum, ColumnSample maximum) =>
        (table.WholeNumber(row, minimum), table.WholeNumber(row, maximum)) switch
        {
            (null, null) => null,
            (null, _) or (_, null) =>
                throw new InvalidInputException(table.PlaceOf(row), "needs both a minimum and a maximum."),
            (_, < 0) => throw table.Fault(row, maximum, "must not be negative."),
            var (min, max) when min > max => throw table.Fault(row, minimum, $"is above the maximum of {max}."),
            ({ } min, { } max) => new Levels(Math.Min(min, max - 1), max),
        };
}
