using SupplyChain.Contracts;
using SupplyChain.Contracts.Orders;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Orders;

/// <summary>
/// A product's latest proposal, or why there is none. A product that has never had stock has no such document.
/// </summary>
/// <param name="Round">The round that made it. An acceptance names it as its <c>proposal</c>.</param>
/// <param name="Projection">The stock of all locations together, from today's period on.</param>
[StoredIn("gateway.orders")]
internal sealed record CurrentOrders(
    string Product,
    long Round,
    DateTimeOffset ProposedAt,
    OrderProposal? Proposal,
    IReadOnlyList<ProjectedPeriod> Projection)
{
    /// <summary>
    /// The first round since which no quantity has changed; 0 for this one. Those proposals can be accepted too, or a busy
    /// till would outdate each before a planner could.
    /// </summary>
    public long SameSince { get; init; }

    /// <summary>Why there is no proposal.</summary>
    public string? Withheld { get; init; }

    /// <summary>The locations without a stock figure, if that is why.</summary>
    public IReadOnlyList<string> Uncounted { get; init; } = [];

    /// <summary>Acceptances that the proposal has yet to take into account.</summary>
    public IReadOnlyList<Acceptance> Pending { get; init; } = [];

    public long OldestValid() => SameSince > 0 ? SameSince : Round;

    /// <summary>The proposal's lines as they stand, with the pending acceptances.</summary>
    public IEnumerable<ProposedLine> Lines()
    {
        var accepted = Pending.SelectMany(acceptance => acceptance.Lines).ToLookup(line => line.Location);
        return (Proposal?.Lines ?? []).Select(line => accepted[line.Order.Id].LastOrDefault() is { } taken
            ? line with { Order = line.Order with { Quantity = 0 }, Accepted = taken.Quantity }
            : line);
    }
}

internal sealed record Acceptance(string EventId, IReadOnlyList<AcceptedQuantity> Lines);

internal sealed record AcceptedQuantity(string Location, int Quantity);

/// <summary>
/// Apart from <see cref="CurrentOrders"/>, so that lists need not read it. It follows the order of its lines.
/// </summary>
[StoredIn("gateway.projections")]
internal sealed record CurrentProjection(long Round, IReadOnlyList<string> Periods, StockProjection Stock);
