using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Purchasing;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

/// <summary>Tells subscribers of a supplier's new order, without its lines.</summary>
internal sealed class AnnouncePurchaseOrder(
    Documents<CurrentPurchaseOrder> heads, PurchaseDesk desk, ProductIndex index, Announcer announcer)
    : IHandler<PurchaseOrderDecided>
{
    public async Task HandleAsync(PurchaseOrderDecided message, CancellationToken cancellation)
    {
        var (head, products) = (message.Order, await index.ReadAsync(cancellation));
        var latest = await heads.GetAsync(Keys.OfSupplier(head.Supplier), cancellation) ?? head;
        var order = await desk.ReadAsync(latest, products, cancellation);

        // Older orders must not follow newer ones.
        if (order.Head.Version > head.Version)
            return;
        var fields = order.ToHeadJson(await desk.WarningsAsync(order, products, cancellation));
        var id = Guid.Parse(Fingerprint.Of(new { head.Supplier, head.Version, head.DecidedAt })).ToString();
        var notification = new Notification(
            id, NotificationTypes.PurchaseOrderChanged, null, head.DecidedAt, Telemetry.CurrentTraceId, [], [], fields)
        {
            Supplier = head.Supplier.Length > 0 ? head.Supplier : IndexedProduct.NoLabel,
        };
        await announcer.AnnounceAsync(notification, cancellation);
    }
}
