using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>The period label, store or product that each column of values stands for.</summary>
internal sealed class ColumnKeys
{
    private readonly RowReader row;
    private readonly TableLayout layout;
    private readonly PeriodLabels labels;
    private readonly int[] keys;

    public ColumnKeys(RowReader row, TableLayout layout, SalesScanner scanner)
    {
        (this.row, this.layout, labels) = (row, layout, scanner.Labels);
        keys = [.. layout.Values.Select(column => layout.Kind switch
        {
            SalesLayout.ColumnPerPeriod when layout.Year is null => labels.IndexOf(column.Header, $"{layout.Sample.HeaderPlace}, column {column.Index + 1}"),
            SalesLayout.ColumnPerStore => scanner.Stores.IndexOf(column.Header, row),
            SalesLayout.ColumnPerProduct => scanner.Products.IndexOf(column.Header, row),
            _ => column.Index,
        })];
        if (layout.Values.Zip(keys).GroupBy(pair => pair.Second, pair => pair.First).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidInputException(
                layout.Sample.HeaderPlace,
                $"has {twice.Count()} columns named {CellText.Quote(twice.First().Name)}. Keep only the columns of units, and write periods with their year.");
        }

        if (layout is { Kind: SalesLayout.ColumnPerPeriod, Year: null })
            CheckOrder([.. keys.Select(label => labels.All[label])]);
    }

    public int this[int value] => layout.Year is not { } year ? keys[value]
        : labels.IndexOf($"{row[year.Index]} {layout.Values[value].Header}", row.Place) is >= 0 and var label ? label
        : throw new InvalidInputException($"{row.Place}, column {CellText.Quote(year.Name)}", $"{CellText.Quote(row[year.Index])} is not a year.");

    /// <summary>Nov, Dec, Jan cross a year that the headers do not name. Numbers that a program sorted as text are harmless.</summary>
    private static void CheckOrder(List<PeriodLabel> headers)
    {
        var steps = Grain.Gaps([.. headers.Select(label => label.Parsed.First)]);
        if (headers[0].Parsed.Form == PeriodForm.Number && steps.Count(step => step < 0) == 1 && steps.Count(step => step == 1) == steps.Length - 1 && steps.Length > 1)
            throw headers[Array.FindIndex(steps, step => step < 0) + 1].Fault("follows a later period. Write the periods with their year, or put them in order.");
    }
}
