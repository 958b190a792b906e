namespace SupplyChain.Inventory.Backtesting;

/// <summary>What each method would have cost over the last periods, on the sales that really happened.</summary>
/// <param name="Periods">The names of the replayed periods.</param>
/// <param name="Methods">All replayed products together.</param>
public sealed record BacktestResult(
    IReadOnlyList<string> Periods,
    MethodOutcomes Methods,
    IReadOnlyList<ProductBacktest> Products,
    IReadOnlyList<UnreplayedProduct> Skipped)
{
    /// <summary>Of the forecasts that were made at each replanning, one and four periods ahead.</summary>
    public IReadOnlyList<ForecastAccuracy> Accuracy { get; init; } = [];
}

/// <summary>One product's part of a backtest.</summary>
public sealed record ProductBacktest(string Product, MethodOutcomes Methods);

/// <summary>A product that no method was charged for, and why.</summary>
public sealed record UnreplayedProduct(string Product, string Reason);
