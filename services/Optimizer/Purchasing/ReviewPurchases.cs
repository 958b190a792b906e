using SupplyChain.Contracts.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Optimizer.Purchasing;

internal sealed class ReviewPurchases(Documents<CurrentPurchaseOrder> orders, PendingDecisions decisions)
    : IHandler<PurchaseTermsChanged>
{
    public async Task HandleAsync(PurchaseTermsChanged message, CancellationToken cancellation)
    {
        var suppliers = message.Supplier is { } one
            ? [one]
            : await orders.ScanAsync(KeyRange.All, cancellation).Select(order => order.Supplier).ToListAsync(cancellation);
        await Task.WhenAll(suppliers.Select(supplier => decisions.AskAsync(supplier, isBulk: true, cancellation)));
    }
}
