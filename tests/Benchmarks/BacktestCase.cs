using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Benchmarks;

/// <summary>A backtest on one of the public sales histories, which are kept beside the checkout.</summary>
internal sealed record BacktestCase(string Label, string Folder, int Holdout)
{
    public static readonly BacktestCase Vn2 = new("VN2", "vn2", 26);
    public static readonly BacktestCase OrangeJuice = new("Orange juice", "orange-juice", 26);
    public static readonly BacktestCase Vending = new("Vending", "vending", 8);
    public static readonly BacktestCase CarParts = new("Car parts", "car-parts", 12);
    public static readonly BacktestCase Vn2WithTarget = Vn2 with { Label = "VN2, 95% fill-rate target", FillRateTarget = 0.95 };

    public double? FillRateTarget { get; init; }

    public BacktestResult Run(PlanOptions planning)
    {
        var settings = SettingsJson.ReadFile(PathOf("settings.json"));
        using var file = File.OpenRead(PathOf("sales.csv"));
        var sales = SalesFile.Read(file, settings.Sales);
        return Backtester.Run(
            sales.History,
            product => WithTarget(settings.TermsFor(product)),
            new BacktestOptions(Holdout) { Planning = planning });
    }

    private string PathOf(string file) => Repository.PathOf($"../shared/data/{Folder}/{file}");

    private ProductTerms WithTarget(ProductTerms terms) => FillRateTarget is null
        ? terms
        : new ProductTerms(terms.Warehouse, terms.Stores.ToDictionary(store => store.Key, store => store.Value with { BackorderCost = 0, FillRateTarget = FillRateTarget }));
}
