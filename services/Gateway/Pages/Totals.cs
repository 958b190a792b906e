using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Pages;

internal static class Totals
{
    /// <summary>The units sold in each period. Null where none of the stores has a figure.</summary>
    public static double?[] ByPeriod(IEnumerable<StoreSales> stores, int periods)
    {
        var totals = new double?[periods];
        foreach (var store in stores)
        {
            var units = store.Units.Span;
            for (var period = 0; period < periods; period++)
            {
                if (!double.IsNaN(units[period]))
                    totals[period] = (totals[period] ?? 0) + units[period];
            }
        }
        return totals;
    }
}
