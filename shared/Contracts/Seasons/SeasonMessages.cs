using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Contracts.Seasons;

/// <summary>What to order for a season, on all its signals so far.</summary>
/// <param name="Second">Null until there is a signal.</param>
public sealed record SeasonOrders(Season Season, int Signals, FirstOrderPlan First, SecondOrderPlan? Second);

[SentTo("optimizer.seasons")]
public sealed record SeasonUpdated(Round Round, Season Season, IReadOnlyList<Signal> Signals) : IMessage;

[SentTo("simulation.orders")]
public sealed record OrdersProposed(Round Round, SeasonOrders Orders) : IMessage;

/// <param name="Outcome">Of the second order if there is one, and otherwise of the first.</param>
[SentTo("optimizer.outcomes")]
public sealed record OrdersSimulated(Round Round, SeasonOrders Orders, SeasonOutcome Outcome) : IMessage;

/// <param name="Version">Counts the season's second orders.</param>
[SentTo("gateway.orders")]
public sealed record OrdersDecided(Round Round, long Version, SeasonOrders Orders, SeasonOutcome Outcome) : IMessage;
