using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Scanning;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales;

/// <summary>A companion to a sales file, in any of the same layouts, that says when each shelf was stocked.</summary>
public static class InStockFile
{
    /// <summary>The sales with this file's out-of-stock periods marked. A period is out of stock if any of its days is.</summary>
    /// <param name="name">The file's name, for messages.</param>
    public static SalesReading Mark(SalesReading sales, Stream stream, string? name = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var like = sales.Understood.Options;
        var options = new SalesFileOptions { Period = like.Period, WeekStart = WeekStartOf(sales.Recorded), DateOrder = like.DateOrder, IgnoreIdCase = like.IgnoreIdCase };
        return SalesFile.WithTables(stream, options, name, (tables, _) =>
        {
            var headers = SheetChoice.FirstSample(tables, options, readsMarks: true).Header;
            string? Shared(string? column) => SalesColumns.NamesNoColumn(column) || headers.Contains(column) ? column : null;
            var columns = new SalesColumns(Shared(like.Columns.Product), Shared(like.Columns.Store), Shared(like.Columns.Period));
            return Apply(sales,
                ScannedSales.Read(tables, options with { Columns = columns }, readsMarks: true, progress, cancellation));
        });
    }

    private static DayOfWeek? WeekStartOf(SalesHistory history) => DateOnly.TryParseExact(history.Periods[0], "yyyy-MM-dd", out var first) ? first.DayOfWeek : null;

    private static SalesReading Apply(SalesReading sales, ScannedSales scan)
    {
        var periods = scan.Calendar.Names.Index().ToDictionary(period => period.Item, period => period.Index);
        var marks = scan.Tally.Series.Index().Where(series => series.Item is not null).ToDictionary(series => scan.Scanner.IdsOf(series.Index), series => series.Item!.OutOfStock);
        var sold = sales.Recorded.Products.SelectMany(product => product.Stores.Select(store => (product.Id, store.Id))).ToList();
        if (!sold.Any(marks.ContainsKey))
            throw new InvalidInputException("", "has no product and store in common with the sales. Check that its columns and ids are the same.");
        if (!sales.Recorded.Periods.Any(periods.ContainsKey))
            throw new InvalidInputException("", $"has no period in common with the sales: it starts at {scan.Calendar.Names[0]}, and they start at {sales.Recorded.Periods[0]}.");

        SalesHistory Marked(SalesHistory history)
        {
            var places = history.Periods.Select(period => periods.GetValueOrDefault(period, -1)).ToList();
            StoreSales MarkStore(string product, StoreSales store) => marks.GetValueOrDefault((product, store.Id)) is not { } empty ? store : store with
            {
                OutOfStock = places.Select((place, period) => (place >= 0 && empty[place]) || (!store.OutOfStock.IsEmpty && store.OutOfStock.Span[period])).ToArray(),
            };
            return history with { Products = [.. history.Products.Select(product => product with { Stores = [.. product.Stores.Select(store => MarkStore(product.Id, store))] })] };
        }

        var recorded = Marked(sales.Recorded);
        var count = recorded.Products.SelectMany(product => product.Stores).Sum(store => (long)store.OutOfStock.Span.Count(true));
        var unmarked = sold.Count(ids => !marks.ContainsKey(ids));
        var note = new ReadingNote(
            $"With the in-stock file, {Explanation.Count(count, sales.Understood.PeriodName)} of a product in a store count as out of stock."
            + (unmarked > 0 ? $" It lacks {Explanation.Count(unmarked, "pair")} of product and store, taken as always in stock." : ""),
            "inStockFile",
            IsWarning: unmarked > 0);
        var understood = sales.Understood with { Notes = [.. sales.Understood.Notes, note] };
        return sales with { History = Marked(sales.History), Recorded = recorded, Understood = understood };
    }
}
