using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Contracts.Products;

/// <summary>What a round plans for.</summary>
/// <param name="Network">With the supplier's rhythm in it.</param>
/// <param name="Notes">What a planner should know about the forecast.</param>
public sealed record ProductForecast(Network Network, PlanningChoices Choices, IReadOnlyList<string> Notes)
{
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public ProductSupply Supply { get; init; } = ProductSupply.None;

    /// <summary>Whether it is new in all its stores, and so gets orders without a stock figure.</summary>
    public bool IsLaunch { get; init; }
}

[SentTo("bound-computation.forecasts")]
public sealed record ForecastUpdated(Round Round, ProductForecast Forecast) : IMessage;

[SentTo("optimizer.bounds")]
public sealed record BoundComputed(Round Round, ProductForecast Forecast, BoundResult Bound) : IMessage;

/// <param name="InForce">The policy to beat, if there is one.</param>
[SentTo("simulation.proposals")]
public sealed record PolicyProposed(Round Round, ProductForecast Forecast, BoundResult Bound, Proposal Proposal, Policy? InForce) : IMessage;

/// <param name="Proposed">The proposal, with the policy in force priced beside it on the same demand.</param>
/// <param name="Kept">The policy in force in full, on the new forecast. Null if it does not fit the stores or the rationing rule.</param>
[SentTo("optimizer.prices")]
public sealed record PolicyPriced(Round Round, ProductForecast Forecast, Policy? InForce, PlanResult Proposed, PlanResult? Kept) : IMessage;

/// <param name="Version">Of the policy that is now in force.</param>
/// <param name="Published">Whether that policy is new.</param>
/// <param name="Result">That policy, priced on the round's forecast.</param>
[SentTo("gateway.policies")]
public sealed record PolicyDecided(
    Round Round, ProductForecast Forecast, long Version, bool Published, string Reason, PlanResult Result) : IMessage
{
    /// <summary>Whether the product has stock, so that the round goes on to its orders.</summary>
    public bool OrdersFollow { get; init; }
}

/// <summary>A round found its product ended, and so planned nothing.</summary>
[SentTo("gateway.endings")]
public sealed record ProductEnded(Round Round) : IMessage
{
    /// <summary>Whether its last period on sale has passed in every store.</summary>
    public bool IsPastEnd { get; init; }
}

/// <summary>A round found its product deleted, and ForecastUpdate has removed its sales.</summary>
[SentTo("optimizer.deletions")]
public sealed record SalesDeleted(Round Round) : IMessage;

/// <summary>The Optimizer has removed the product's stock and policy too.</summary>
[SentTo("gateway.deletions")]
public sealed record StockDeleted(Round Round) : IMessage;
