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
        List<string> stores = [.. sales.Products.SelectMany(product => product.Stores, (_, store) => store.Id).Distinct()];
        var levels = Read(stream, path, [.. sales.Products.Select(product => product.Id)], stores, warehouse).Levels;
        return PresentRule.MinMax(
            (product, store) => levels.TryGetValue((product, store ?? warehouse), out var pair) ? pair : null);
    }

    /// <summary>The levels of the given products and stores, and how they were read.</summary>
    /// <param name="name">The file's name in errors.</param>
    public static MinMaxReading Read(
        Stream stream, string name, IReadOnlyList<string> products, IReadOnlyList<string> stores, string warehouse)
    {
        try
        {
            var table = TableFinder.Read(stream, new TableOptions("minMax"), new SalesFileOptions(), IsHeader)
                ?? throw new InvalidInputException(
                    "", "needs columns headed \"product\", \"location\", \"min\" and \"max\".");
            return ReadRows(table, products, stores, warehouse);
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(name);
        }
    }

    private static bool IsHeader(string[] cells) =>
        cells.Select(CellText.Key).Intersect(MinimumNames).Any()
            && cells.Select(CellText.Key).Intersect(MaximumNames).Any();

    private static MinMaxReading ReadRows(
        NamedTable table, IReadOnlyList<string> products, IReadOnlyList<string> stores, string warehouse)
    {
        var (minimum, maximum) = (Column(table, MinimumNames), Column(table, MaximumNames));
        table.ExpectNumbers([minimum, maximum]);
        List<ColumnSample> others = [.. table.Columns.Except([minimum, maximum])];
        var productIds = new Ids(table, others, ColumnRole.Product, "product", products);
        var locationIds = new Ids(table, others, ColumnRole.Store, "location", stores, warehouse);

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
            if (productIds.Of(row) is not { } product || locationIds.Of(row) is not { } location)
                continue;
            if (!rows.TryAdd((product, location), (levels, row))
                && rows[(product, location)] is var first && first.Levels != levels)
            {
                throw new InvalidInputException(
                    table.PlaceOf(row),
                    $"gives other levels than {table.PlaceOf(first.Row)} for the same product and location.");
            }
        }
        return new MinMaxReading(
            rows.ToDictionary(row => row.Key, row => row.Value.Levels),
            new MinMaxColumns(productIds.Header, locationIds.Header, minimum.Header, maximum.Header),
            [.. productIds.Unknown],
            [.. locationIds.Unknown],
            table.Notes);
    }

    private static ColumnSample Column(NamedTable table, string[] names)
    {
        var fitting = table.Columns.Where(column => names.Contains(CellText.Key(column.Header))).ToList();
        if (fitting is [var only])
            return only;
        var headers = CellText.List(fitting.Select(column => column.Header));
        throw new InvalidInputException(table.HeaderPlace, $"{headers} could each be the {names[1]}. Keep one of them.");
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

    /// <summary>A column of ids. With one id in the sales, it may be missing.</summary>
    private sealed class Ids(
        NamedTable table,
        List<ColumnSample> columns,
        ColumnRole role,
        string name,
        IReadOnlyList<string> inSales,
        params string[] more)
    {
        private readonly IdMatcher matcher = new([.. inSales, .. more]);

        private readonly ColumnSample? column = table.Likeliest(columns, role, name, leastRank: 1)
            ?? (inSales.Count == 1
                ? null
                : throw new InvalidInputException(table.HeaderPlace, $"has no column headed \"{name}\"."));

        public string? Header => column?.Header;

        /// <summary>The ids met so far that the sales do not have.</summary>
        public SortedSet<string> Unknown { get; } = new(StringComparer.Ordinal);

        /// <summary>A row's id as the sales spell it, or null if they do not have it.</summary>
        public string? Of(int row)
        {
            if (column is null)
                return inSales[0];
            if (table.Id(row, column) is not { Length: > 0 } typed)
                throw new InvalidInputException(table.PlaceOf(row), $"has levels but no {name}.");
            var id = matcher.Find(typed);
            if (id is null)
                Unknown.Add(typed);
            return id;
        }
    }
}
