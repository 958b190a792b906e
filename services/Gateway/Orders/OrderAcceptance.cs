using SupplyChain.Contracts;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Orders;

/// <param name="Proposal">The one that the planner saw.</param>
/// <param name="Lines">Null for all that have a quantity, as proposed.</param>
internal sealed record AcceptRequest(string Product, long Proposal, IReadOnlyList<AcceptedQuantity>? Lines = null);

internal enum AcceptRefusal
{
    NoProposal,
    StaleProposal,
    AlreadyAccepted,
    InvalidLine,
}

/// <summary>Exactly one of <paramref name="EventId"/> and <paramref name="Code"/> is set.</summary>
internal sealed record AcceptOutcome(string Product, string? EventId, AcceptRefusal? Code = null, string? Reason = null);

internal sealed record AcceptAnswer(IReadOnlyList<AcceptOutcome> Accepted, IReadOnlyList<AcceptOutcome> Refused);

/// <param name="Action"><c>buy</c> or <c>ship</c>.</param>
internal sealed record PlacedOrder(string Location, string Action, int Quantity, int Proposed, string? Due);

[SentTo("gateway.acceptances")]
internal sealed record OrdersAccepted(
    string Product, Cause Cause, long Proposal, string? Today, IReadOnlyList<PlacedOrder> Lines)
    : IMessage;

/// <summary>
/// Accepts lines of a proposal. Each line can be accepted once, however many planners try at the same time.
/// </summary>
internal sealed class OrderAcceptance(OrderBook book, ProductQueries products, Arrivals arrivals)
{
    private const int ProductsAtOnce = 16;

    /// <param name="outlastsProposal">Whether the lines hold even if a newer proposal has other quantities.</param>
    public async Task<AcceptAnswer> AcceptAsync(
        IReadOnlyList<AcceptRequest> requests, bool outlastsProposal, CancellationToken cancellation)
    {
        var outcomes = new AcceptOutcome[requests.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = ProductsAtOnce, CancellationToken = cancellation };
        await Parallel.ForAsync(0, requests.Count, options, async (i, token) =>
            outcomes[i] = await AcceptAsync(requests[i], outlastsProposal, bulk: requests.Count > 1, token));
        return new AcceptAnswer(
            [.. outcomes.Where(outcome => outcome.Code is null)], [.. outcomes.Where(outcome => outcome.Code is not null)]);
    }

    private async Task<AcceptOutcome> AcceptAsync(
        AcceptRequest request, bool outlastsProposal, bool bulk, CancellationToken cancellation)
    {
        var outcome = new AcceptOutcome(
            request.Product, null, AcceptRefusal.NoProposal, "The product has no orders to accept.");
        if (await products.EntryAsync(request.Product, cancellation) is not { Life: ProductLife.Live })
            return outcome;
        await book.UpdateAsync(
            request.Product,
            current =>
            {
                if (current?.Proposal is null)
                    return null;
                var open = current.Lines().Where(line => line.Order.Quantity > 0);
                var lines = request.Lines
                    ?? [.. open.Select(line => new AcceptedQuantity(line.Order.Id, line.Order.Quantity))];
                if (Refusal(current, outlastsProposal ? current.Round : request.Proposal, lines) is var (code, reason))
                {
                    outcome = outcome with { EventId = null, Code = code, Reason = reason };
                    return null;
                }
                var cause = new Cause(
                    $"accept-{current.Round}-{Fingerprint.Of(lines)[..8]}", arrivals.Now(), Telemetry.CurrentTraceId);
                outcome = new AcceptOutcome(request.Product, cause.EventId);
                return Accept(current, lines, cause, bulk);
            },
            cancellation);
        return outcome;
    }

    private static (AcceptRefusal, string)? Refusal(
        CurrentOrders current, long proposal, IReadOnlyList<AcceptedQuantity> lines)
    {
        if (proposal < current.OldestValid() || proposal > current.Round)
            return (AcceptRefusal.StaleProposal, $"Proposal {proposal} has been replaced by proposal {current.Round}.");
        if (lines.Count == 0)
        {
            var anyAccepted = current.Lines().Any(line => line.Accepted is not null);
            return (anyAccepted ? AcceptRefusal.AlreadyAccepted : AcceptRefusal.NoProposal, "No line is left to accept.");
        }

        var proposed = current.Lines().ToDictionary(line => line.Order.Id);
        foreach (var same in lines.GroupBy(line => line.Location))
        {
            if (!proposed.TryGetValue(same.Key, out var line))
                return (AcceptRefusal.InvalidLine, $"The proposal has no location \"{same.Key}\".");
            if (line.Accepted is { } before)
                return (AcceptRefusal.AlreadyAccepted, $"{before:N0} units for \"{same.Key}\" have been accepted already.");
            if (same.ToList() is not [{ Quantity: >= 0 } one] || one.Quantity > Limits.Quantity)
                return (AcceptRefusal.InvalidLine, $"\"{same.Key}\" needs one quantity, from 0 to {Limits.Quantity:N0}.");
        }

        var all = lines.Concat(current.Pending.SelectMany(pending => pending.Lines))
            .Where(line => proposed.ContainsKey(line.Location));
        var shipped = all.Where(line => !proposed[line.Location].Buys).Sum(line => (long)line.Quantity);
        var available = proposed.Values.FirstOrDefault(line => line.IsWarehouse) is { } warehouse
            ? Available(warehouse, all)
            : 0;
        return shipped > available && lines.Any(line => line.Quantity > 0 && !proposed[line.Location].Buys)
            ? (AcceptRefusal.InvalidLine, $"The shipments come to {shipped:N0} units, but the warehouse has {available:N0}.")
            : null;
    }

    /// <summary>What the warehouse can ship in this period. With no lead time, that includes today's purchase.</summary>
    private static long Available(ProposedLine warehouse, IEnumerable<AcceptedQuantity> accepted)
    {
        var bought = accepted.FirstOrDefault(line => line.Location == warehouse.Order.Id)?.Quantity
            ?? warehouse.Order.Quantity;
        var arriving = warehouse.OpenOrders.Where(order => order.DueIn == 0).Sum(order => (long)order.Units);
        return warehouse.OnHand + arriving + (warehouse.Terms.LeadTime == 0 ? bought : 0);
    }

    private static Change<CurrentOrders> Accept(
        CurrentOrders current, IReadOnlyList<AcceptedQuantity> lines, Cause cause, bool bulk)
    {
        var proposal = current.Proposal!;
        var byLocation = proposal.Lines.ToDictionary(line => line.Order.Id);
        var chosen = lines.Select(line => (line.Quantity, Proposed: byLocation[line.Location])).ToList();
        var warehouse = chosen.Exists(line => !line.Proposed.Buys) ? proposal.Lines[0] : null;
        var accepted = new AcceptedOrders(
            cause.EventId,
            cause.ReceivedAt,
            proposal.Today,
            chosen.ConvertAll(line => Accepted(line.Proposed, line.Quantity)),
            warehouse is null ? null : new ShipmentSource(warehouse.CountedAt, warehouse.OnHand));
        var round = new EventAccepted(Subject.Product(current.Product), cause) { OnlyStock = true, IsBulk = bulk };
        return new(
            current with { Pending = [.. current.Pending, new Acceptance(cause.EventId, lines)] },
            new OrdersAccepted(
                current.Product,
                cause,
                current.Round,
                proposal.Today,
                chosen.ConvertAll(line => Placed(line.Proposed, line.Quantity))),
            new StockChanged(round) { Accepted = accepted });
    }

    private static AcceptedLine Accepted(ProposedLine line, int units) => new(
        line.Order.Id,
        units,
        line.Buys,
        line.Terms.LeadTime,
        line.CountedAt,
        line.OnHand + line.OpenOrders.Sum(order => order.Units));

    private static PlacedOrder Placed(ProposedLine line, int units) =>
        new(line.Order.Id, line.Buys ? "buy" : "ship", units, line.Order.Quantity, line.Due);
}
