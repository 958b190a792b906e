using SupplyChain.Files.Drivers;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Benchmarks;

/// <summary>A backtest on one of the public sales histories, which are kept beside the checkout.</summary>
internal sealed record BacktestCase(string Label, string Folder, int Holdout)
{
    public static readonly BacktestCase Vn2 = new("VN2", "vn2", 26);
    public static readonly BacktestCase OrangeJuice = new("Orange juice", "orange-juice", 26);
    public static readonly BacktestCase OrangeJuiceWithDrivers =
        OrangeJuice with { Label = "Orange juice, drivers", HasDrivers = true };
    public static readonly BacktestCase Vending = new("Vending", "vending", 8);
    public static readonly BacktestCase CarParts = new("Car parts", "car-parts", 12);
    public static readonly BacktestCase Vn2WithTarget = Vn2 with { Label = "VN2, 95% fill-rate target", FillRateTarget = 0.95 };

    public double? FillRateTarget { get; init; }

    public bool HasDrivers { get; init; }

    public bool HasInStockMarks { get; init; }

    /// <summary>How many of the last periods are cut off first.</summary>
    public int PeriodsLeftOut { get; init; }

    public BacktestResult Run(PlanOptions planning)
    {
        var (history, termsFor) = Read();
        return Backtester.Run(history, termsFor, new BacktestOptions(Holdout) { Planning = planning });
    }

    public (SalesHistory History, Func<ProductSales, ProductTerms> TermsFor) Read()
    {
        var settings = SettingsJson.ReadFile(PathOf("settings.json"));
        using var file = File.OpenRead(PathOf("sales.csv"));
        var sales = SalesFile.Read(file, settings.Sales);
        using var marks = HasInStockMarks ? File.OpenRead(PathOf("in-stock.csv")) : null;
        var history = (marks is null ? sales : InStockFile.Mark(sales, marks)).History;
        using var drivers = HasDrivers ? File.OpenRead(PathOf("drivers.csv")) : null;
        if (drivers is not null)
            history = DriverCalendar.Apply(DriversFile.Read(drivers, "drivers.csv", settings, history).Table, history);
        return (history.Before(history.Periods.Count - PeriodsLeftOut), product => WithTarget(settings.TermsFor(product)));
    }

    public string PathOf(string file) => Repository.PathOf($"../shared/data/{Folder}/{file}");

    private ProductTerms WithTarget(ProductTerms terms) => FillRateTarget is null
        ? terms
        : new ProductTerms(terms.Warehouse, terms.Stores.ToDictionary(store => store.Key, store => store.Value with { BackorderCost = 0, FillRateTarget = FillRateTarget }));
}
