using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>The demand that every method meets in the replayed periods.</summary>
internal static class ActualDemand
{
    /// <summary>
    /// Whole units by period and store, up to the product's last figure. An unknown period, or one with more returns
    /// than sales, has no demand. Fractions are carried on, so that the total is kept.
    /// </summary>
    public static int[][] From(ProductSales product, int firstPeriod)
    {
        double[][] sales = [.. product.Stores.Select(store => store.Units.ToArray().Skip(firstPeriod).ToArray())];
        var periods = sales.Select(store => Array.FindLastIndex(store, double.IsFinite) + 1).DefaultIfEmpty().Max();
        int[][] demand = [.. Enumerable.Range(0, periods).Select(_ => new int[sales.Length])];
        for (var store = 0; store < sales.Length; store++)
        {
            var owed = 0.0;
            for (var period = 0; period < Math.Min(periods, sales[store].Length); period++)
            {
                if (sales[store][period] > 0)
                    owed += Require.InRange(sales[store][period], 0, Limits.Units, $"store \"{product.Stores[store].Id}\"");
                owed -= demand[period][store] = (int)Math.Floor(owed + 0.5);
            }
        }
        return demand;
    }
}
