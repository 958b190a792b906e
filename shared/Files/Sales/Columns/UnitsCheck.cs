using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>
/// Tells units from money and from sizes by their figures, where the header, such as "Sales" or "Volume", could mean
/// either.
/// </summary>
/// <param name="others">The columns that have no role.</param>
internal sealed class UnitsCheck(SheetSample sample, ColumnSample? product, IEnumerable<ColumnSample> others)
{
    private const int RowsToJudgeBy = 200;
    private const int MostColumns = 40;

    private readonly List<ColumnSample> numeric = [.. others.Take(MostColumns).Where(column => column.HoldsNumbers)];

    /// <summary>The column of whole numbers that, times a price, gives the doubtful one; null if there is none.</summary>
    public ColumnSample? CountBehind(ColumnSample doubtful)
    {
        var prices = numeric.FindAll(column => ColumnNames.IsPrice(column.Header));
        return numeric.Except(prices).FirstOrDefault(count => count.IsWhole
            && (prices.Exists(price => IsProduct(doubtful, count, price))
                || (!ColumnNames.MentionsOther(count.Header) && HasFixedPrice(doubtful, count))));
    }

    /// <summary>Whether each product has one large figure in all its rows, as a bottle has one size.</summary>
    public bool IsSize(ColumnSample column) => RowsByProduct(column) is var products
        && products.Sum(rows => rows.Count() - 1) >= 2
        && products.All(
            rows => rows.DistinctBy(row => Value(row, column)).Count() == 1 && Value(rows.First(), column) >= 10);

    private static double Value(string[] row, ColumnSample column) =>
        CellNumber.Parse((row.ElementAtOrDefault(column.Index) ?? "").AsSpan().Trim("$€£¥₹ ")).Value(null);

    private List<IGrouping<string?, string[]>> RowsByProduct(ColumnSample figures) =>
        [.. sample.Rows.Take(RowsToJudgeBy).Where(row => Value(row, figures) > 0)
            .GroupBy(row => row.ElementAtOrDefault(product?.Index ?? -1))];

    /// <summary>A price of 1 proves nothing, and discounts spoil a few rows.</summary>
    private bool IsProduct(ColumnSample total, ColumnSample count, ColumnSample price)
    {
        var rows = RowsByProduct(total).SelectMany(rows => rows).Where(row => Value(row, price) != 1).ToList();
        var exact = rows.Count(
            row => Math.Abs(Value(row, count) * Value(row, price) - Value(row, total)) <= 0.01 * Value(row, total));
        return exact >= Math.Max(2, 0.7 * rows.Count);
    }

    /// <summary>
    /// Whether the total is the same multiple of the count in all of a product's rows, although the count varies.
    /// </summary>
    private bool HasFixedPrice(ColumnSample total, ColumnSample count)
    {
        double Price(string[] row) => Math.Round(Value(row, total) / Value(row, count), 2);
        var varying = RowsByProduct(total).FindAll(rows => rows.DistinctBy(row => Value(row, count)).Count() > 1);
        return count.Rank(ColumnRole.Units) > 0 && varying.Count > 0
            && varying.All(rows => rows.DistinctBy(Price).Count() == 1 && Price(rows.First()) > 1);
    }
}
