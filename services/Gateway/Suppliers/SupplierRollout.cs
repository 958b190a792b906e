using SupplyChain.Contracts;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Uploads;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Suppliers;

/// <summary>Some suppliers' lead times or order days have yet to reach their products.</summary>
[SentTo("gateway.rollouts")]
internal sealed record RolloutDue : IMessage;

/// <summary>
/// Takes suppliers' new lead times and order days to their products, whose rounds wait behind live updates. A request
/// does so before it answers. The message, which was saved with the change, completes that after a crash.
/// </summary>
internal sealed class SupplierRollout(SupplierBook suppliers, ProductQueries queries, ProductCatalog catalog)
    : IHandler<RolloutDue>, IDisposable
{
    private readonly SemaphoreSlim gate = new(1);

    public Task HandleAsync(RolloutDue message, CancellationToken cancellation) => RunAsync(cancellation);

    public async Task RunAsync(CancellationToken cancellation)
    {
        await gate.WaitAsync(cancellation);
        try
        {
            var due = (await suppliers.AllAsync(cancellation)).Where(each => each.Value.IsRollingOut).ToDictionary();
            if (due.Count == 0)
                return;
            var products = queries.EntriesAsync(cancellation).Where(entry => due.ContainsKey(entry.Labels.Supplier ?? ""));
            await Parallel.ForEachAsync(
                products, UploadLog.SideBySide, async (entry, _) => await catalog.ResupplyAsync(entry.Id, cancellation));
            foreach (var supplier in due.Values)
                await suppliers.EndRolloutAsync(supplier, cancellation);
        }
        finally
        {
            gate.Release();
        }
    }

    public void Dispose() => gate.Dispose();
}
