using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Suppliers;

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

    /// <summary>
    /// A product's supplier, or null. Every method pays a supplier's order cost; only today's orders heed its limits.
    /// The other products of <see cref="Product"/>'s supplier are replayed with it, and left out of the result.
    /// </summary>
    public Func<string, Supplier?>? SupplierOf { get; init; }

    /// <summary>The most that all of one period's orders may be worth together.</summary>
    public double? Budget { get; init => field = value is { } most ? Supplier.CheckedBudget(most) : null; }

    /// <summary>For benchmarks: each product is planned alone under these terms, and charged under its real ones.</summary>
    internal Func<ProductTerms, ProductTerms>? PlannedAlone { get; init; }

    /// <summary>The seed, threads, effort and progress. Each replanning spends a fixed part of this effort.</summary>
    public PlanOptions Planning { get; init; } = new();
}
