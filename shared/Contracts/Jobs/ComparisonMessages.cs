using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Jobs;

/// <summary>Asks what a user's own min/max costs beside the policy in force. It ends in a <see cref="Compared"/>.</summary>
/// <param name="Own">The warehouse's pair is for its own stock, as in an ERP.</param>
[SentTo("forecast-update.comparisons")]
public sealed record ComparisonRequested(
    JobTicket Ticket, ProductDefinition Definition, ProductTerms Terms, IReadOnlyList<LevelOverride> Own, Policy InForce)
    : IMessage;

[SentTo("simulation.comparisons")]
public sealed record ComparisonPrepared(
    JobTicket Ticket, Network Network, ReplayFacts Facts, IReadOnlyList<LevelOverride> Own, Policy InForce) : IMessage;

/// <param name="Priced">On the forecast.</param>
/// <param name="Replayed">On the latest sales. Where it is null, <paramref name="NotReplayed"/> says why.</param>
public sealed record Compared(SideBySide Priced, SideBySide? Replayed, string? NotReplayed);

/// <param name="MissedTargets">The products in which <paramref name="Ours"/> misses a fill-rate target.</param>
public sealed record SideBySide(WeeklyFigures Own, WeeklyFigures Ours, int Products, int MissedTargets);

/// <summary>An average week, so that products with other periods can be added up.</summary>
/// <param name="Cost">Without purchases.</param>
/// <param name="Stock">Units on hand.</param>
/// <param name="Served">The units of <paramref name="Demand"/> that come straight from the shelf.</param>
public sealed record WeeklyFigures(double Cost, double Stock, double Demand, double Served);
