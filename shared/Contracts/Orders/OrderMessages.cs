using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Contracts.Orders;

/// <summary>The Optimizer stores this, and only then passes the event on, so that its round finds the new stock.</summary>
[SentTo("optimizer.stock")]
public sealed record StockChanged(EventAccepted Event) : IMessage
{
    public IReadOnlyList<LocationCount> Counts { get; init; } = [];

    public AcceptedOrders? Accepted { get; init; }

    /// <summary>The id of an event whose counts no longer stand.</summary>
    public string? Undone { get; init; }
}

/// <summary>The round goes on to today's orders, on the product's current forecast.</summary>
[SentTo("optimizer.replenishments")]
public sealed record ReplenishmentDue(Round Round, PlanningChoices Choices) : IMessage
{
    public ProductSupply Supply { get; init; } = ProductSupply.None;

    /// <summary>Of the policy in force, if the round has priced that under a supplier's rhythm.</summary>
    public JointFigures? Joint { get; init; }
}

/// <summary>What the orders were worked out from, by which their effect is simulated.</summary>
/// <param name="PeriodsAhead">Today's period: 1 is the one after the last of the sales.</param>
/// <param name="Periods">The names of the periods to project, from today's on.</param>
public sealed record OrderBasis(
    Network Network,
    DemandOutlook? Outlook,
    PlanningChoices Choices,
    Policy Policy,
    NetworkStock Stock,
    int PeriodsAhead,
    IReadOnlyList<string> Periods);

[SentTo("simulation.replenishments")]
public sealed record ReplenishmentPlanned(Round Round, OrderProposal Proposal, OrderBasis Basis) : IMessage;

[SentTo("gateway.proposals")]
public sealed record ReplenishmentProposed(
    Round Round, OrderProposal Proposal, IReadOnlyList<string> Periods, StockProjection Projection) : IMessage;

/// <summary>Without every location's stock, all of a product's orders would be wrong.</summary>
[SentTo("gateway.withheld")]
public sealed record ReplenishmentWithheld(Round Round, IReadOnlyList<string> Uncounted) : IMessage
{
    /// <summary>In words for a planner, where every location is counted but the supplier's order leaves it out.</summary>
    public string? Reason { get; init; }
}
