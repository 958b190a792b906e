using System.Text.Json;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

/// <summary>Stores a product's orders first, so that whoever hears of them can read and accept them.</summary>
internal sealed class AnnounceReplenishment(OrderBook orders, ProductEntries entries, Announcer announcer)
    : IHandler<ReplenishmentProposed>, IHandler<ReplenishmentWithheld>, IHandler<OrdersAccepted>
{
    public async Task HandleAsync(ReplenishmentProposed message, CancellationToken cancellation) =>
        await EndAsync(message.Round, await orders.RecordAsync(message, cancellation), cancellation);

    public async Task HandleAsync(ReplenishmentWithheld message, CancellationToken cancellation) =>
        await EndAsync(message.Round, await orders.RecordAsync(message, cancellation), cancellation);

    public Task HandleAsync(OrdersAccepted message, CancellationToken cancellation)
    {
        var (product, cause) = (Subject.Product(message.Product), message.Cause);
        var fields = JsonSerializer.SerializeToNode(
            new { message.Proposal, message.Today, message.Lines }, PlatformJson.Options)!;
        var id = Guid.Parse(Fingerprint.Of(new { product.Id, cause })).ToString();
        var notification = new Notification(
            id, NotificationTypes.OrdersAccepted, product, cause.ReceivedAt, cause.TraceId, [cause], [], fields.AsObject());
        return announcer.AnnounceAsync(notification, cancellation);
    }

    private async Task EndAsync(Round round, CurrentOrders current, CancellationToken cancellation)
    {
        var entry = await entries.RecordAsync(round, known => known with { Problem = null }, cancellation);
        // A later round has taken over its events, and older orders must not follow newer ones.
        if (current.Round > round.Number || entry?.Round > round.Number)
            return;
        var type = current.Proposal is null ? NotificationTypes.OrdersWithheld : NotificationTypes.OrdersProposed;
        await announcer.EndRoundAsync(round, type, current.ToJson(), cancellation);
    }
}
