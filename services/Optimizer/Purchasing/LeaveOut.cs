using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>A product has a policy but no stock, and its supplier's order or certificate has to know.</summary>
[SentTo("optimizer.stockless")]
internal sealed record PlannedWithoutStock(Round Round, string Supplier, JointFigures? Joint) : IMessage;

/// <summary>Takes a product that has no orders out of its supplier's.</summary>
internal sealed class LeaveOut(SupplierEntries entries) : IHandler<PlannedWithoutStock>, IHandler<OrdersWithdrawn>
{
    public static Change<SupplierEntry> Of(SupplierEntry entry, LeftOutReason reason) =>
        new(entry with { Request = null, Settlement = null, Absence = reason });

    public Task HandleAsync(PlannedWithoutStock message, CancellationToken cancellation) => entries.FileAsync(
        message.Round,
        message.Supplier,
        entry => Of(entry with { Joint = message.Joint }, LeftOutReason.NoStock),
        cancellation);

    public async Task HandleAsync(OrdersWithdrawn message, CancellationToken cancellation)
    {
        var round = message.Round;
        if (message.HasEnded)
            await entries.RemoveAsync(round, cancellation);
        else if (await entries.GetAsync(round.Subject, cancellation) is { } filed)
            await entries.FileAsync(round, filed.Supplier, entry => Of(entry, LeftOutReason.Failed), cancellation);
    }
}
