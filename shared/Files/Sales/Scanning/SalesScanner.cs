using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>One cell of quantities, with its series and its period's label.</summary>
/// <param name="Column">Null where each row is one unit.</param>
/// <param name="Heading">The last one above the row.</param>
internal readonly record struct SalesCell(RowReader Row, TableLayout Layout, ColumnSample? Column, int Series, int Label, Heading? Heading)
{
    public ReadOnlySpan<char> Text => Column is null ? "1" : Row.IsMergedFromAbove(Column.Index) ? "" : Row[Column.Index];

    public CellNumber Number => CellNumber.Parse(Text, Column is not null && Row.IsNumber(Column.Index));

    public bool IsFirstOfRow => Column is null || Column == Layout.Values[0];

    public InvalidInputException Fault(ColumnSample column, string cause) =>
        new($"{Row.Place}, column {CellText.Quote(column.Name)}", $"{CellText.Quote(Row[column.Index])} {cause}");
}

/// <summary>Walks a file's cells of quantities, whatever its layout. Series and labels keep their numbers from one walk to the next.</summary>
/// <param name="meanings">Null until a first walk has shown which kinds of rows there are.</param>
internal sealed class SalesScanner(
    IReadOnlyList<TableLayout> layouts, SalesFileOptions options, ProductNaming naming, RowMeanings? meanings,
    CancellationToken cancellation)
{
    private readonly Dictionary<(int Product, int Store), int> seriesByIds = [];
    private readonly List<(int Product, int Store)> series = [];

    public IdTable Products { get; } = new(options.IgnoreIdCase == true);

    public IdTable Stores { get; } = new(options.IgnoreIdCase == true);

    public PeriodLabels Labels { get; } = new();

    public ProductNaming Naming => naming;

    public RowMeanings? Meanings => meanings;

    /// <summary>The first row that had no store, and was kept as a sale of <see cref="SalesFile.SoleStore"/>.</summary>
    public string? FirstPlaceWithoutStore { get; set; }

    public int SeriesCount => series.Count;

    /// <summary>Of the last walk: the rows that were read, and those that were not.</summary>
    public (long Read, SkippedRows Skipped) Rows { get; private set; } = (0, new());

    public (string Product, string Store) IdsOf(int index) => (Products[series[index].Product], Stores[series[index].Store]);

    public int ProductOf(int index) => series[index].Product;

    public int StoreOf(int index) => series[index].Store;

    public void Weigh(SalesCell cell, double units)
    {
        var (product, store) = series[cell.Series];
        Products.Weigh(product, units, cell.Label, store);
        Stores.Weigh(store, units, cell.Label, product);
    }

    /// <param name="progress">Hears the share of the file that has been walked.</param>
    public void Scan(Action<SalesCell> visit, Action<double> progress)
    {
        var (read, seen, skipped) = (0L, 0L, new SkippedRows());
        foreach (var (sheet, layout) in layouts.Index())
        {
            var file = layout.Sample.File;
            using var row = file.Read(layout.Sample.Sheet);
            var keys = new RowKeys(row, layout, options, this, skipped);
            while (row.Read())
            {
                if (seen++ % 512 == 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                    progress((sheet + file.Position) / layouts.Count);
                }

                if (row.Line <= layout.Sample.HeaderLine)
                {
                    if (row.Line < layout.Sample.HeaderStart)
                        keys.ReadHeading();
                    continue;
                }

                if (keys.Read() is { } reason)
                {
                    skipped.Add(reason, row);
                    continue;
                }

                read++;
                var index = -1;
                for (var value = 0; value < Math.Max(1, layout.Values.Count); value++)
                {
                    var (product, store, label) = keys.OfValue(value);
                    if (index < 0 || series[index] != (product, store))
                        index = SeriesOf((product, store), row);
                    visit(new SalesCell(row, layout, layout.Values.Count == 0 ? null : layout.Values[value], index, label, keys.Heading));
                }
            }
        }

        Rows = (read, skipped);
    }

    private int SeriesOf((int, int) ids, RowReader row)
    {
        if (seriesByIds.TryGetValue(ids, out var index))
            return index;
        if (series.Count == SalesLimits.Series)
            throw new InvalidInputException(row.Place, $"the file has more than the limit of {SalesLimits.Series:N0} pairs of product and store. Split it by product.");
        series.Add(ids);
        return seriesByIds[ids] = series.Count - 1;
    }
}
