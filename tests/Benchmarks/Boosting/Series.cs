using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>One product in one store.</summary>
/// <param name="Sales">By period, not negative. NaN is unknown.</param>
/// <param name="Demand">As the sales, but unknown where the shelf was empty.</param>
internal sealed record Series(ProductSales Product, string Store, double[] Sales, double[] Demand)
{
    public static Series[] AllOf(SalesHistory history) =>
        [.. history.Products.SelectMany(product => product.Stores.Select(store => Of(product, store)))];

    /// <summary>The demand that a forecast from this origin is judged on. NaN if any of it is unknown.</summary>
    public double DemandFrom(int origin) => Demand[origin..(origin + ForecastTable.Horizon)].Sum();

    private static Series Of(ProductSales product, StoreSales store)
    {
        double[] sales = [.. store.Units.ToArray().Select(units => Math.Max(0, units))];
        var outOfStock = store.OutOfStock.ToArray();
        double[] demand = [.. sales.Select((units, period) => outOfStock.ElementAtOrDefault(period) ? double.NaN : units)];
        return new Series(product, store.Id, sales, demand);
    }
}
