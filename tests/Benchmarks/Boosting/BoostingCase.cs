using SupplyChain.Files.Drivers;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// A public sales history, of which the last holdouts are reported. Every constant was chosen before those.
/// </summary>
internal sealed record BoostingCase(BacktestCase Sales, int Holdouts)
{
    public static readonly BoostingCase[] All =
    [
        new(BacktestCase.Vn2, Holdouts: 2),
        new(BacktestCase.OrangeJuice, Holdouts: 2),
        new(BacktestCase.CarParts, Holdouts: 1),
        new(BacktestCase.Vending, Holdouts: 1),
    ];

    /// <summary>With its in-stock marks and drivers, where it has them.</summary>
    public SalesHistory Read()
    {
        var settings = SettingsJson.ReadFile(PathOf("settings.json"));
        using var file = File.OpenRead(PathOf("sales.csv"));
        var sales = SalesFile.Read(file, settings.Sales);
        using var marks = OpenIfThere("in-stock.csv");
        var history = (marks is null ? sales : InStockFile.Mark(sales, marks)).History;
        using var drivers = OpenIfThere("drivers.csv");
        return drivers is null
            ? history
            : DriverCalendar.Apply(DriversFile.Read(drivers, "drivers.csv", settings, history).Table, history);
    }

    private FileStream? OpenIfThere(string file) => File.Exists(PathOf(file)) ? File.OpenRead(PathOf(file)) : null;

    private string PathOf(string file) => Repository.PathOf($"../shared/data/{Sales.Folder}/{file}");
}
