using System.Globalization;
using CsvHelper;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales;

/// <summary>Sales as <c>product,store,period,units</c>, sorted, with no row for an unknown value.</summary>
public static class TidyCsv
{
    /// <param name="show">Makes an id safe for where the text is going.</param>
    public static void Write(SalesHistory history, TextWriter writer, Func<string, string> show, CancellationToken cancellation = default)
    {
        using var csv = CsvWriter.Create(writer, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        void Row(params ReadOnlySpan<string> cells)
        {
            foreach (var cell in cells)
                csv.WriteField(cell);
            csv.EndRecord();
        }

        Row("product", "store", "period", "units");
        foreach (var product in history.Products.OrderBy(product => product.Id, StringComparer.Ordinal))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var store in product.Stores.OrderBy(store => store.Id, StringComparer.Ordinal))
            {
                var (productId, storeId) = (show(product.Id), show(store.Id));
                for (var period = 0; period < history.Periods.Count; period++)
                {
                    if (store.Units.Span[period] is not double.NaN and var units)
                        Row(productId, storeId, history.Periods[period], units.ToString(double.IsInteger(units) ? "F0" : "0.#########", CultureInfo.InvariantCulture));
                }
            }
        }
    }
}
