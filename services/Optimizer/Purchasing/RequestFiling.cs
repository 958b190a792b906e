using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>
/// Files a round's request with its supplier. The round waits for the decision only where that may change it.
/// </summary>
internal sealed class RequestFiling(SupplierEntries entries, Documents<StoredRequest> requests, MessageBus bus)
{
    public async Task WithholdAsync(ReplenishmentDue due, IReadOnlyList<string> uncounted, CancellationToken cancellation)
    {
        await FileAsync(due, entry => LeaveOut.Of(entry, LeftOutReason.NoStock), cancellation);
        await bus.SendAsync(new ReplenishmentWithheld(due.Round, uncounted), cancellation);
    }

    public async Task FileAsync(
        ReplenishmentDue due, OrderTerms terms, StoredRequest request, FiledRequest filed, CancellationToken cancellation)
    {
        if (!terms.TieProducts)
        {
            await FileAsync(due, entry => new(With(entry, filed) with { Settlement = Settlement.AsAsked }), cancellation);
            await bus.SendAsync(request.Planned, cancellation);
            return;
        }

        await requests.UpdateAsync(
            due.Round.Subject.KeyOf(),
            known => known?.Planned.Round.Number > due.Round.Number ? null : new(request),
            cancellation);
        await FileAsync(due, entry => Ask(entry, filed, due.Round), cancellation);
    }

    private static SupplierEntry With(SupplierEntry entry, FiledRequest filed) =>
        entry with { Request = filed, Absence = null };

    /// <summary>The same request again has its decision already.</summary>
    private static Change<SupplierEntry> Ask(SupplierEntry entry, FiledRequest filed, Round round)
    {
        if (entry.Request?.Basis == filed.Basis && entry.Settlement is { } settlement)
            return new(entry, new PurchaseSettled(entry.Product, round.Number, settlement));
        var awaited = With(entry, filed) with { Settlement = null };
        return round.IsBulk ? new(awaited, new RoundParked(round.Subject, round.Number)) : new(awaited);
    }

    private Task FileAsync(
        ReplenishmentDue due, Func<SupplierEntry, Change<SupplierEntry>> change, CancellationToken cancellation) =>
        entries.FileAsync(
            due.Round,
            due.Supply.Supplier,
            entry => change(entry with { Joint = due.Supply.Rhythm is null ? null : due.Joint ?? entry.Joint }),
            cancellation);
}
