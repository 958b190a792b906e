using MathNet.Numerics.Statistics;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>The spreadsheet's forecast: the mean and deviation of each store's latest figures, with stores taken as independent.</summary>
internal static class MovingAverage
{
    private const int Window = 13;

    /// <param name="forecast">Gives the stores and their terms.</param>
    public static Network For(Network forecast, ProductSales past)
    {
        var sales = past.Stores.ToDictionary(store => store.Id);
        return new Network(
            forecast.Warehouse,
            forecast.Stores.Select(store => store with { Demand = Of(sales[store.Id]) }),
            forecast.CostBasis,
            lostSales: forecast.LostSales);
    }

    /// <summary>The figures that are averaged, oldest first.</summary>
    public static List<double> Latest(ReadOnlyMemory<double> units) =>
        [.. units.ToArray().Where(double.IsFinite).TakeLast(Window).Select(sold => Math.Max(0, sold))];

    private static DemandDistribution Of(StoreSales store)
    {
        var latest = Latest(store.Units);
        var (mean, sd) = (latest.DefaultIfEmpty().Average(), latest.Count > 1 ? latest.StandardDeviation() : 0);
        // The formulas read only these two figures. The shape serves to choose among their variants, where a normal cut at 0 would mislead.
        return mean > 0 && sd * sd > mean * 1.001 ? new NegativeBinomialDemand(mean, sd) : new NormalDemand(mean, sd);
    }
}
