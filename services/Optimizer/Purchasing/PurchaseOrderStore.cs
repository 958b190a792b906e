using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>
/// Stores a supplier's order. Its new lines are all there before its head names them, and the old ones go last.
/// </summary>
internal sealed class PurchaseOrderStore(
    Documents<CurrentPurchaseOrder> heads,
    Documents<PurchaseOrderChunk> chunks,
    Documents<SupplierPlan> plans,
    TimeProvider clock)
{
    private const int LinesInChunk = 500;

    public async Task SaveAsync(
        SupplierCase supplier, PurchaseOrder order, bool isProvisional, CancellationToken cancellation)
    {
        var (id, key) = (order.Supplier, Keys.OfSupplier(order.Supplier));
        await SaveAsync(key, supplier.ToPlan(), cancellation);

        var (head, lines) = supplier.ToOrder(order);
        var pieces = lines.Chunk(LinesInChunk).Select(piece => new PurchaseOrderChunk(piece)).ToList();
        var linesId = Fingerprint.Of(pieces.Select(Fingerprint.Of));
        foreach (var (index, piece) in pieces.Index())
        {
            var place = Keys.OfSupplier(id, linesId, Key.Part(index));
            await chunks.UpdateAsync(place, known => known is null ? new(piece) : null, cancellation);
        }

        head = head with { LinesId = linesId, LineCount = lines.Count, IsProvisional = isProvisional };
        await heads.UpdateAsync(key, known => Replace(known, head), cancellation);

        var (all, current) = (Keys.UnderSupplier(id), Keys.UnderSupplier(id, linesId));
        await chunks.DeleteAsync(all with { Before = current.After }, cancellation);
        await chunks.DeleteAsync(all with { After = current.Before }, cancellation);
    }

    private Change<CurrentPurchaseOrder>? Replace(CurrentPurchaseOrder? known, CurrentPurchaseOrder next)
    {
        var isNews = known is null
            ? next.Products + next.LeftOutCount > 0
            : !Fingerprint.Same(known, next with { Version = known.Version, DecidedAt = known.DecidedAt });
        next = next with { Version = (known?.Version ?? 0) + 1, DecidedAt = clock.GetUtcNow() };
        return !isNews ? null : next.IsDecidedTogether ? new(next, new PurchaseOrderDecided(next)) : new(next);
    }

    private async Task SaveAsync(string key, SupplierPlan? plan, CancellationToken cancellation)
    {
        if (plan is not null)
            await plans.UpdateAsync(key, known => known == plan ? null : new(plan), cancellation);
        else if (await plans.GetAsync(key, cancellation) is not null)
            await plans.DeleteAsync([key], cancellation);
    }
}
