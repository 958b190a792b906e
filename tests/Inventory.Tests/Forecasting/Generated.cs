using System.Globalization;
using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Forecasting;

/// <summary>Sales with a known true demand.</summary>
internal static class Generated
{
    public static LocationTerms Warehouse { get; } = new(LeadTime: 2, OrderCost: 20, HoldingCost: 0.1);

    public static LocationTerms StoreTerms { get; } = new(LeadTime: 1, OrderCost: 1, HoldingCost: 0.2, BackorderCost: 2);

    public static double[] Draw(Random random, int periods, Func<int, double> mean) =>
        [.. Enumerable.Range(0, periods).Select(period => mean(period) is > 0 and var rate ? (double)Poisson.Sample(random, rate) : 0)];

    public static double[] Repeat(double units, int periods) => [.. Enumerable.Repeat(units, periods)];

    public static ProductSales Product(params IEnumerable<double[]> stores) => new("P", [.. stores.Select((units, i) => new StoreSales($"S{i}", units))]);

    /// <summary>Weeks from Monday 4 January 2021, or from <paramref name="firstWeek"/> weeks later.</summary>
    public static SalesHistory Weekly(IEnumerable<ProductSales> products, int firstWeek = 0)
    {
        List<ProductSales> named = [.. products.Select((product, i) => product with { Id = $"P{i}" })];
        var weeks = Enumerable.Range(firstWeek, named[0].Stores[0].Units.Length);
        return new SalesHistory([.. weeks.Select(Week)], 52, named);
    }

    public static string Week(int week) =>
        new DateOnly(2021, 1, 4).AddDays(7 * week).ToString("O", CultureInfo.InvariantCulture);

    public static ProductSales With(this ProductSales product, params OutlierRuling[] rulings) =>
        product with { Inputs = product.Inputs with { Outliers = rulings } };

    public static ProductSales With(this ProductSales product, params LifeCycle[] lives) =>
        product with { Inputs = product.Inputs with { Lives = lives } };

    public static ProductSales With(this ProductSales product, params Adjustment[] adjustments) =>
        product with { Inputs = product.Inputs with { Adjustments = adjustments } };

    /// <summary>Adds a driver for all stores.</summary>
    public static ProductSales With(this ProductSales product, string name, double[] values)
    {
        var kind = name == "price" ? DriverKind.Price : DriverKind.Number;
        return product with { Drivers = [.. product.Drivers, new DriverSeries(name, kind, null, values)] };
    }

    public static double[] Series(int periods, Func<int, double> value) => [.. Enumerable.Range(0, periods).Select(value)];

    public static double[] Means(this Forecast forecast, int periods, string? store = null) =>
        [.. forecast.Path(periods, store).Select(period => period.Mean)];

    public static ProductTerms Terms(ProductSales product) => Terms(product, Warehouse.LeadTime, StoreTerms.LeadTime);

    public static ProductTerms Terms(ProductSales product, int warehouseLeadTime, int storeLeadTime) =>
        new(Warehouse with { LeadTime = warehouseLeadTime }, product.Stores.ToDictionary(store => store.Id, _ => StoreTerms with { LeadTime = storeLeadTime }));

    /// <summary>The forecast of a history's first product.</summary>
    public static Forecast Fit(SalesHistory history) => Fit(history, Warehouse.LeadTime, StoreTerms.LeadTime);

    public static Forecast Fit(SalesHistory history, int warehouseLeadTime, int storeLeadTime) =>
        Forecaster.Fit(history, history.Products[0], Terms(history.Products[0], warehouseLeadTime, storeLeadTime), SalesPatterns.Learn(history));

    public static Forecast Fit(params IEnumerable<double[]> stores) => Fit(Weekly([Product(stores)]));

    public static double Mean(this Forecast forecast, int store = 0) => forecast.Network!.Stores[store].Demand.Table.Mean;

    public static double Sd(this Forecast forecast) => forecast.Network!.Stores[0].Demand.Sd;

    /// <summary>By how many of its own deviations the forecast missed the first store's total over the coming periods.</summary>
    public static double Score(this Forecast forecast, double[] coming)
    {
        var demand = forecast.Network!.Stores[0].Demand;
        return (coming.Sum() - coming.Length * demand.Mean) / (demand.Sd * Math.Sqrt(coming.Length));
    }
}
