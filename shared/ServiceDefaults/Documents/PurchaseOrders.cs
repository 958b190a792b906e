using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>One version of a supplier's order, with all its lines.</summary>
public sealed record WholePurchaseOrder(CurrentPurchaseOrder Head, IReadOnlyList<PurchaseOrderLine> Lines)
{
    /// <summary>With its open lines, as <see cref="PurchasePlanner"/> gave it.</summary>
    public PurchaseOrder Order =>
        Head.Order with { Lines = [.. Lines.Where(line => !line.IsAccepted).Select(line => line.Line)] };
}

/// <summary>
/// Reads the purchase orders that the Optimizer stores. A supplier that has lost all its products has none.
/// </summary>
/// <remarks>
/// A read waits briefly for a decision that is due, so that it includes the proposals that have been announced.
/// </remarks>
public sealed class PurchaseOrders(
    Documents<CurrentPurchaseOrder> heads,
    Documents<PurchaseOrderChunk> chunks,
    Documents<PendingDecision> pending,
    BulkWork bulk,
    TimeProvider clock)
{
    private const int MostLooks = 60;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>Every supplier's head.</summary>
    public async Task<IReadOnlyList<CurrentPurchaseOrder>> ListAsync(CancellationToken cancellation)
    {
        await CatchUpAsync(KeyRange.All, cancellation);
        return await heads.ScanAsync(KeyRange.All, cancellation).Where(HasProducts).ToListAsync(cancellation);
    }

    /// <param name="supplier">Empty for the products that name none.</param>
    public async Task<WholePurchaseOrder?> GetAsync(string supplier, CancellationToken cancellation)
    {
        await CatchUpAsync(Keys.UnderSupplier(supplier), cancellation);
        return await heads.GetAsync(Keys.OfSupplier(supplier), cancellation) is { } head && HasProducts(head)
            ? await WithLinesAsync(head, cancellation)
            : null;
    }

    /// <summary>That version or, if its lines have been replaced meanwhile, the one that replaced it.</summary>
    public async Task<WholePurchaseOrder> WithLinesAsync(CurrentPurchaseOrder head, CancellationToken cancellation)
    {
        var lines = await chunks.ScanAsync(Keys.UnderSupplier(head.Supplier, head.LinesId), cancellation, pageSize: 10)
            .SelectMany(chunk => chunk.Lines)
            .ToListAsync(cancellation);
        if (lines.Count == head.LineCount)
            return new WholePurchaseOrder(head, lines);
        return await heads.GetAsync(Keys.OfSupplier(head.Supplier), cancellation) is { } next && next.Version > head.Version
            ? await WithLinesAsync(next, cancellation)
            : throw new StoreUnavailableException(new InvalidDataException("An order's lines are being replaced."));
    }

    private static bool HasProducts(CurrentPurchaseOrder head) => head.Products + head.LeftOutCount > 0;

    private async Task CatchUpAsync(KeyRange suppliers, CancellationToken cancellation)
    {
        var asked = clock.GetUtcNow();
        for (var look = 0; look < MostLooks; look++)
        {
            var isDue = await pending.ScanAsync(suppliers, cancellation).AnyAsync(each => each.Since <= asked, cancellation);
            if (!isDue || await bulk.IsWaitingAsync(cancellation))
                return;
            await Task.Delay(Pause, cancellation);
        }
    }
}
