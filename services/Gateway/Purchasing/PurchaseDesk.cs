using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Purchasing;

/// <summary>Reads today's purchase orders as they stand.</summary>
internal sealed class PurchaseDesk(PurchaseOrders decided, SupplierBook suppliers, ProductIndex index)
{
    private static readonly TimeSpan SettlingPatience = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan SettlingPoll = TimeSpan.FromMilliseconds(200);

    /// <param name="supplier"><see cref="IndexedProduct.NoLabel"/> for the products that name none.</param>
    /// <exception cref="RefusalException">It has no order.</exception>
    public async Task<(StandingOrder Order, ProductSnapshot Products)> RequireAsync(
        string supplier, CancellationToken cancellation)
    {
        var whole = await decided.GetAsync(supplier == IndexedProduct.NoLabel ? "" : supplier, cancellation)
            ?? throw new RefusalException(
                StatusCodes.Status404NotFound,
                "noPurchaseOrder",
                $"There is no purchase order for supplier \"{supplier}\". It has one once its products have stock figures.");
        var products = await index.ReadAsync(cancellation);
        return (await StandingAsync(whole, products, cancellation), products);
    }

    /// <summary>The same, after a short wait for its products' proposals, which follow the order.</summary>
    public async Task<(StandingOrder Order, ProductSnapshot Products)> RequireSettledAsync(
        string supplier, CancellationToken cancellation)
    {
        using var patience = new CancellationTokenSource(SettlingPatience);
        while (true)
        {
            var found = await RequireAsync(supplier, cancellation);
            if (found.Order.IsSettled || patience.IsCancellationRequested)
                return found;
            await Task.Delay(SettlingPoll, cancellation);
        }
    }

    /// <summary>By supplier, with no supplier last.</summary>
    public async Task<List<CurrentPurchaseOrder>> HeadsAsync(CancellationToken cancellation) =>
    [
        .. (await decided.ListAsync(cancellation)).OrderBy(head => head.Supplier.Length == 0)
            .ThenBy(head => head.Supplier, ProductIndex.ByName),
    ];

    /// <summary>That version of an order, or the one that has replaced it.</summary>
    public async Task<StandingOrder> ReadAsync(
        CurrentPurchaseOrder head, ProductSnapshot products, CancellationToken cancellation) =>
        await StandingAsync(await decided.WithLinesAsync(head, cancellation), products, cancellation);

    public async Task<List<LimitWarning>> WarningsAsync(
        StandingOrder order, ProductSnapshot products, CancellationToken cancellation)
    {
        if (order.Accepted == AcceptedShare.None)
            return [];

        // Only what is accepted of the others counts, because the budget cuts the rest back.
        var others = products.AcceptedPurchases[order.Head.Today]
            .Where(purchase => purchase.Supplier != order.Head.Supplier)
            .Sum(purchase => purchase.Value);
        return [.. LimitWarning.Of(order, (await suppliers.BudgetAsync(cancellation)).Amount, others)];
    }

    private async Task<StandingOrder> StandingAsync(
        WholePurchaseOrder whole, ProductSnapshot products, CancellationToken cancellation)
    {
        var id = whole.Head.Supplier;
        return StandingOrder.Of(whole, await suppliers.TermsAsync(id, cancellation), products.BySupplier[id]);
    }
}
