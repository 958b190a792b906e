using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Jobs;

/// <summary>A product's sales, and all else that a replay of them needs.</summary>
public sealed record ReplayFacts(SalesTable Sales, ProductTerms Terms, PlanningChoices Choices)
{
    public DriverPaths Drivers { get; init; } = DriverPaths.Empty;

    public ForecastInputs Inputs { get; init; } = ForecastInputs.None;

    /// <summary>The products that it is like, in the same periods.</summary>
    public IReadOnlyList<LikeProduct> Likes { get; init; } = [];

    /// <summary>As in <see cref="SalesHistory"/>.</summary>
    public bool DatedByEnd { get; init; }
}

public sealed record LikeProduct(string Id, IReadOnlyList<StoreSeries> Stores, DriverPaths Drivers, ForecastInputs Inputs);

/// <param name="Holdout">The periods to replay; fewer if that would be more than half of the history.</param>
[SentTo("forecast-update.backtests")]
public sealed record BacktestRequested(
    JobTicket Ticket, ProductDefinition Definition, ProductTerms Terms, int Holdout) : IMessage;

[SentTo("simulation.backtests")]
public sealed record BacktestPrepared(JobTicket Ticket, ReplayFacts Facts, int Holdout) : IMessage;

/// <summary>Asks for one simulated run of a policy.</summary>
/// <param name="Store">The store to show. Null for all together.</param>
[SentTo("simulation.stock-paths")]
public sealed record StockPathRequested(JobTicket Ticket, Network Network, Policy Policy, string? Store) : IMessage;
