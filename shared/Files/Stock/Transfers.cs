using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>
/// A transfer that has not left is on order at its destination and still on hand at its source. It must count only
/// once.
/// </summary>
internal static class Transfers
{
    /// <summary>Takes what has not left off its source's stock, unless the stock file has reserved it already.</summary>
    public static void TakeOffSources(StockTable stock, StockTable orders)
    {
        var shelves = stock.Rows.Index().ToLookup(row => row.Item.Shelf, row => row.Index);
        var transfers = orders.Rows.Where(row => row.Line.OnOrder > 0 && row.From.Length > 0)
            .GroupBy(row => (row.Shelf.Product, row.From.ToUpperInvariant()))
            .Where(source => shelves.Contains(source.Key))
            .ToList();
        var taken = 0.0;
        foreach (var source in transfers)
        {
            var left = source.Sum(row => row.Unsent ?? 0) - shelves[source.Key].Sum(index => stock.Rows[index].Reserved);
            foreach (var index in shelves[source.Key].Where(index => left > 0 && stock.Rows[index].Line.OnHand > 0))
            {
                var row = stock.Rows[index];
                var part = Math.Min(left, row.Line.OnHand!.Value);
                stock.Rows[index] = row with { Line = row.Line with { OnHand = row.Line.OnHand - part } };
                (left, taken) = (left - part, taken + part);
            }
        }

        if (taken > 0)
        {
            orders.Table.Note(
                $"Units of transfers that have not left, and are taken off the stock at their source: {taken:#,0.###}.");
        }

        if (transfers.SelectMany(source => source).FirstOrDefault(row => row.Unsent is null) is { } unknown
            && !orders.Columns.IsNamed(StockRole.From))
        {
            var from = orders.Columns[StockRole.From]!.Name;
            orders.Table.Warn(
                $"The transfer at {orders.Table.PlaceOf(unknown.Index)} is taken to have left "
                + $"{CellText.Quote(unknown.From)}, and so to be no part of the stock there. If some have not, add a "
                + $"column \"shipped\". If all have, set {orders.Table.Options.ColumnAdvice("from", from)} in the "
                + "settings.");
        }
    }
}
