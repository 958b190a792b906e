using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Catalog;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Orders;

/// <summary>
/// Keeps each product's <see cref="CurrentOrders"/>. A round's result never replaces that of a later one.
/// </summary>
internal sealed class OrderBook(
    Documents<CurrentOrders> orders, Documents<CurrentProjection> projections, ProductChanges changes, MessageBus bus)
{
    private const int MostNamed = 10;

    public Task<CurrentOrders?> GetAsync(string product, CancellationToken cancellation) =>
        orders.GetAsync(Subject.Product(product).KeyOf(), cancellation);

    public async Task<CurrentOrders?> UpdateAsync(
        string product, Func<CurrentOrders?, Change<CurrentOrders>?> decide, CancellationToken cancellation)
    {
        var current = await orders.UpdateAsync(Subject.Product(product).KeyOf(), decide, cancellation);
        changes.Note(product);
        return current;
    }

    public async Task<CurrentOrders> RecordAsync(ReplenishmentProposed message, CancellationToken cancellation)
    {
        var (round, proposal, periods, projection) = message;
        await projections.UpdateAsync(
            round.Subject.KeyOf(),
            known => known?.Round >= round.Number ? null : new(new CurrentProjection(round.Number, periods, projection)),
            cancellation);
        var next = Empty(round) with { Proposal = proposal, Projection = projection.Total };
        return (await ReplaceAsync(round, next, cancellation))!;
    }

    public async Task<CurrentOrders> RecordAsync(ReplenishmentWithheld message, CancellationToken cancellation)
    {
        var (round, uncounted) = message;
        var named = string.Join(", ", uncounted.Take(MostNamed).Select(location => $"\"{location}\""));
        var more = uncounted.Count > MostNamed ? $" and {uncounted.Count - MostNamed:N0} more" : "";
        var reason = message.Reason
            ?? $"There is no stock figure for {named}{more}. Send one, or end a store that has closed.";
        return (await ReplaceAsync(round, Empty(round) with { Withheld = reason, Uncounted = uncounted }, cancellation))!;
    }

    /// <summary>Takes back the proposal of a product that has one, so that nobody accepts it.</summary>
    public async Task WithdrawAsync(Round round, string reason, bool hasEnded, CancellationToken cancellation)
    {
        await bus.SendAsync(new OrdersWithdrawn(round, hasEnded), cancellation);
        if (await GetAsync(round.Subject.Id, cancellation) is not null)
            await ReplaceAsync(round, Empty(round) with { Withheld = reason }, cancellation);
    }

    public Task DeleteAsync(Subject product, CancellationToken cancellation) => Task.WhenAll(
        orders.DeleteAsync([product.KeyOf()], cancellation), projections.DeleteAsync([product.KeyOf()], cancellation));

    private static CurrentOrders Empty(Round round) => new(round.Subject.Id, round.Number, round.EndedAt(), null, []);

    private static CurrentOrders Following(CurrentOrders known, CurrentOrders next)
    {
        static IEnumerable<object> Offer(CurrentOrders orders) =>
            orders.Lines().Select(
                line => new { line.Order.Id, line.Order.Quantity, line.Accepted, line.CountedAt, line.Due });

        next = next with
        {
            Pending = [.. known.Pending.ExceptBy(next.Proposal?.Acceptances ?? [], pending => pending.EventId)],
        };
        return Offer(known).SequenceEqual(Offer(next)) ? next with { SameSince = known.OldestValid() } : next;
    }

    private Task<CurrentOrders?> ReplaceAsync(
        Round round, CurrentOrders next, CancellationToken cancellation) => UpdateAsync(
        round.Subject.Id,
        known => known is null ? new(next) : known.Round >= round.Number ? null : new(Following(known, next)),
        cancellation);
}
