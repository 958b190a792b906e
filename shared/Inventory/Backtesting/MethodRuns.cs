using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>One product's runs under every method. All open with the same stock, and meet the same delays.</summary>
internal sealed class MethodRuns(Network network, Stock opening, WideRandom delays)
{
    public MethodRun Optimized { get; } = new(network, opening, delays);

    public RivalRun Levels { get; } = new(network, opening, delays);

    public RivalRun Textbook { get; } = new(network, opening, delays);

    public RivalRun TextbookSameForecast { get; } = new(network, opening, delays);

    public RivalRun Present { get; } = new(network, opening, delays, watchesOwnStock: true);

    public IReadOnlyList<MethodRun> AlwaysReplayed =>
        [Optimized, Levels.AsItIs, Textbook.AsItIs, TextbookSameForecast.AsItIs];

    /// <summary>With the rivals' runs at other safety stocks. Their order is the same for every product.</summary>
    public IReadOnlyList<MethodRun> All =>
        [Optimized, .. Levels.Runs, .. Textbook.Runs, .. TextbookSameForecast.Runs, .. Present.Runs];

    /// <param name="restockingRate">What it costs to buy one unit.</param>
    public MethodOutcomes Outcomes(int holdout, double restockingRate, bool withPresent) => new(
        Optimized.Outcome(holdout, restockingRate),
        Textbook.Outcome(holdout, restockingRate),
        TextbookSameForecast.Outcome(holdout, restockingRate))
    {
        Levels = Levels.Outcome(holdout, restockingRate),
        Present = withPresent ? Present.Outcome(holdout, restockingRate) : null,
    };
}
