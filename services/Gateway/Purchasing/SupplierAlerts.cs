using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Purchasing;

/// <summary>The alerts that follow from today's purchase orders.</summary>
internal sealed class SupplierAlerts(Documents<CurrentPurchaseOrder> heads, PurchaseDesk desk)
{
    public async Task<List<Alert>> ListAsync(ProductSnapshot products, CancellationToken cancellation)
    {
        var alerts = new List<Alert>();
        await foreach (var head in heads.ScanAsync(KeyRange.All, cancellation))
        {
            var waits = head.Order is { Verdict: PurchaseVerdict.Wait, Limit: not null };
            var mayBeEdited = head.IsDecidedTogether
                && products.AcceptedPurchases[head.Today].Any(each => each.Supplier == head.Supplier);
            if (!waits && !mayBeEdited && head.Order.Notes.Count == 0)
                continue;

            var order = await desk.ReadAsync(head, products, cancellation);
            var broken = (await desk.WarningsAsync(order, products, cancellation)).Select(warning => warning.Text);
            if (waits && order.Accepted != AcceptedShare.All)
                alerts.AddRange(Of(AlertKind.SupplierWaits, order, products, head.Order.Reason));
            if (head.Order.Notes.Concat(broken).ToList() is [_, ..] faults)
                alerts.AddRange(Of(AlertKind.SupplierLimits, order, products, string.Join(' ', faults)));
        }

        return alerts;
    }

    /// <summary>
    /// At stake is all that is wanted or ordered. There is no alert once its products have gone elsewhere.
    /// </summary>
    private static Alert[] Of(AlertKind kind, StandingOrder order, ProductSnapshot products, string text)
    {
        var units = order.Lines.ToLookup(
            each => each.Line.Product, each => (double)(each.Line.Limit?.Wanted ?? each.Line.Quantity));
        var parts = products.BySupplier[order.Head.Supplier].Where(product => units.Contains(product.Id))
            .Select(product => Alert.Of(kind, product, store: null, units[product.Id].Sum(), text))
            .ToList();
        return parts.MaxBy(part => part.Money) is not { } largest ? [] :
        [
            largest with
            {
                Supplier = order.Head.Supplier.Length > 0 ? order.Head.Supplier : IndexedProduct.NoLabel,
                Limit = order.Head.Order.Limit,
                Money = Math.Round(parts.Sum(part => part.Money), 2),
                Estimated = parts.Exists(part => part.Estimated),
                Units = parts.Sum(part => part.Units),
            },
        ];
    }
}
