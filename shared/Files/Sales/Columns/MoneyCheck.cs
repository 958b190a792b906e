using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>Tells money from units where the header, such as "Sales" or "Amount", could mean either.</summary>
internal static class MoneyCheck
{
    private const int RowsToJudgeBy = 100;
    private const int MostColumns = 40;

    /// <summary>The column of whole numbers that, times a price, gives the doubtful one; null if there is none.</summary>
    public static ColumnSample? CountBehind(ColumnSample doubtful, IEnumerable<ColumnSample> others, SheetSample sample)
    {
        var numeric = others.Take(MostColumns).Where(column => column.HoldsNumbers).ToList();
        var prices = numeric.FindAll(column => ColumnNames.IsPrice(column.Header));
        return numeric.Except(prices).FirstOrDefault(count => prices.Exists(price => IsProduct(doubtful, count, price, sample)) && count.IsWhole);
    }

    private static bool IsProduct(ColumnSample total, ColumnSample count, ColumnSample price, SheetSample sample)
    {
        static double Value(string[] row, ColumnSample column) =>
            CellNumber.Parse((row.ElementAtOrDefault(column.Index) ?? "").AsSpan().Trim("$€£¥₹ ")).Value(null);

        // A price of 1 proves nothing, and discounts spoil a few rows.
        var rows = sample.Rows.Take(RowsToJudgeBy).Where(row => Value(row, total) > 0 && Value(row, price) != 1).ToList();
        var exact = rows.Count(row => Math.Abs(Value(row, count) * Value(row, price) - Value(row, total)) <= 0.01 * Value(row, total));
        return exact >= Math.Max(2, 0.7 * rows.Count);
    }
}
