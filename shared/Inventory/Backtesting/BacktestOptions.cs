using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>What a backtest replays.</summary>
/// <param name="Holdout">How many of the last periods are replayed.</param>
public sealed record BacktestOptions(int Holdout)
{
    /// <summary>Every method sets new levels once in this many periods.</summary>
    public int ReplanEvery { get; init => field = Require.InRange(value, 1, 10_000, "replanEvery"); } = 1;

    /// <summary>The only product to replay. Forecasts still learn from all products.</summary>
    public string? Product { get; init; }

    /// <summary>The user's own rule, to replay beside the others.</summary>
    public PresentRule? Present { get; init; }

    /// <summary>The seed, threads, effort and progress. Each replanning spends a fixed part of this effort.</summary>
    public PlanOptions Planning { get; init; } = new();
}
