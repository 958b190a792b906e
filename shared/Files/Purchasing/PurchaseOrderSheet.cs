using System.Text;
using SupplyChain.Files.Exports;

namespace SupplyChain.Files.Purchasing;

/// <summary>One supplier's order, fit to be sent. It holds nothing of other suppliers, and none of our reasons.</summary>
public static class PurchaseOrderSheet
{
    private const int LongestName = 50;

    /// <summary>
    /// A row for each line that is ordered. A workbook also has the supplier above them, and the total below.
    /// </summary>
    public static ExportSheet Of(DatedPurchaseOrder order)
    {
        var supplier = order.Order.Supplier.Length > 0 ? order.Order.Supplier : null;
        var ordered = order.Lines.Where(dated => dated.Line.Quantity > 0).ToList();
        SheetCell[] Row(DatedPurchaseLine dated)
        {
            // A unit cost of 0 is one that was not given, and no offer to pay nothing.
            var line = dated.Line;
            var (price, value) = line.UnitCost > 0 ? (line.UnitCost, line.Value) : default((double?, double?));
            return [supplier, order.OrderOn, line.Product, line.Location, line.Quantity, price, value, dated.Due];
        }

        (string Label, string? Text)[] head = [("Supplier", supplier), ("Contact", order.Contact), ("Date", order.OrderOn)];
        var total = ordered.TrueForAll(dated => dated.Line.UnitCost > 0) ? order.Order.Value : (double?)null;
        var units = ordered.Sum(dated => (double)dated.Line.Quantity);
        string[] header = ["supplier", "orderOn", "product", "location", "quantity", "unitCost", "value", "due"];
        var words = new Dictionary<string, string> { ["orderOn"] = "Order date", ["location"] = "Deliver to" };
        return new ExportSheet("Purchase order", header, ordered.Select(Row))
        {
            Words = words,
            Letter = new SheetLetter(
                [.. head.Where(line => line.Text is not null).Select(line => new SheetCell[] { line.Label, line.Text })],
                ColumnsInHead: 2,
                ["Total", default, units, default, total]),
        };
    }

    /// <summary>
    /// A name for each supplier's file, without an ending. It has only letters, digits and hyphens, and no two names are
    /// the same in any letter case. A supplier's name does not depend on the order in which they are given.
    /// </summary>
    public static IReadOnlyDictionary<string, string> FileNames(IEnumerable<string> suppliers)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string Free(string plain) => Enumerable.Range(1, int.MaxValue - 1)
            .Select(count => count == 1 ? plain : $"{plain}_{count}")
            .First(taken.Add);
        return suppliers.Distinct().Order(StringComparer.Ordinal).ToDictionary(id => id, id => Free(Plain(id)));
    }

    private static string Plain(string supplier)
    {
        if (supplier.Length == 0)
            return "no-supplier";
        var letters = supplier.EnumerateRunes().Select(rune => Rune.IsLetterOrDigit(rune) ? rune.ToString() : " ");
        var words = string.Concat(letters.Take(LongestName)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0 ? "supplier" : string.Join('-', words);
    }
}
