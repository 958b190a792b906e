namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// A public sales history, of which the last holdouts are reported. Every constant was chosen before those.
/// </summary>
internal sealed record BoostingCase(BacktestCase Sales, int Holdouts)
{
    public static readonly BoostingCase[] All =
    [
        new(BacktestCase.Vn2 with { HasInStockMarks = true }, Holdouts: 2),
        new(BacktestCase.OrangeJuiceWithDrivers, Holdouts: 2),
        new(BacktestCase.CarParts, Holdouts: 1),
        new(BacktestCase.Vending, Holdouts: 1),
    ];
}
