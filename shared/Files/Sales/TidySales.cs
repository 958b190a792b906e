using System.Globalization;
using CsvHelper;
using SupplyChain.Files.Exports;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales;

/// <summary>Sales as <c>product,store,period,units</c>, sorted, with no row for an unknown value.</summary>
public static class TidySales
{
    private static readonly string[] Header = ["product", "store", "period", "units"];

    /// <summary>For a spreadsheet, in which no id acts as a formula.</summary>
    public static ExportSheet Sheet(SalesHistory history) =>
        new("Sales", Header, Rows(history).Select(row => new SheetCell[] { row.Product, row.Store, row.Period, row.Units }));

    /// <summary>Whether a spreadsheet that opens the output of <see cref="Write"/> would take an id for a formula.</summary>
    public static bool HasFormulaIds(SalesHistory history) =>
        history.Products.SelectMany(product => product.Stores.Select(store => store.Id).Append(product.Id)).Any(CsvSheet.LooksLikeFormula);

    /// <summary>For programs: ids exactly as they were typed.</summary>
    /// <param name="show">Makes an id safe for where the text is going, such as a terminal.</param>
    public static void Write(SalesHistory history, TextWriter writer, Func<string, string>? show = null, CancellationToken cancellation = default)
    {
        using var csv = CsvWriter.Create(writer, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        void Line(params ReadOnlySpan<string> cells)
        {
            foreach (var cell in cells)
                csv.WriteField(cell);
            csv.EndRecord();
        }

        Line(Header);
        foreach (var (product, store, period, units) in Rows(history))
        {
            cancellation.ThrowIfCancellationRequested();
            Line(show?.Invoke(product) ?? product, show?.Invoke(store) ?? store, period, ((decimal)units).ToString(CultureInfo.InvariantCulture));
        }
    }

    private static IEnumerable<(string Product, string Store, string Period, double Units)> Rows(SalesHistory history) =>
        from product in history.Products.OrderBy(product => product.Id, StringComparer.Ordinal)
        from store in product.Stores.OrderBy(store => store.Id, StringComparer.Ordinal)
        from row in history.Periods.Select((period, index) => (product.Id, store.Id, period, Units: store.Units.Span[index]))
        where !double.IsNaN(row.Units)
        select row;
}
