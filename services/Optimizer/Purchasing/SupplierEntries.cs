using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>The supplier that a product is filed under.</summary>
/// <param name="Supplier">Null once it has been taken out.</param>
/// <param name="Round">The one that moved it.</param>
[StoredIn("optimizer.placements")]
internal sealed record Placement(string? Supplier, long Round);

/// <summary>
/// Files each product under one supplier, and asks for the decisions that a change calls for. A call that is cut short
/// can be repeated, and one of an overtaken round changes nothing.
/// </summary>
internal sealed class SupplierEntries(
    Documents<SupplierEntry> entries, Documents<Placement> placements, PendingDecisions decisions)
{
    public async Task<SupplierEntry?> GetAsync(Subject product, CancellationToken cancellation) =>
        await placements.GetAsync(product.KeyOf(), cancellation) is { Supplier: { } supplier }
            ? await entries.GetAsync(Keys.OfSupplier(supplier, product.Id), cancellation)
            : null;

    /// <param name="change">Is given the entry so far, with this round's number.</param>
    public async Task FileAsync(
        Round round, string supplier, Func<SupplierEntry, Change<SupplierEntry>> change, CancellationToken cancellation)
    {
        if (!await MoveAsync(round, supplier, cancellation))
            return;
        var empty = new SupplierEntry(supplier, round.Subject.Id, round.Number);
        await entries.UpdateAsync(
            Keys.OfSupplier(supplier, empty.Product),
            known => known?.Round > round.Number
                ? null
                : change((known ?? empty) with { Round = round.Number, IsRecalled = false }),
            cancellation);

        // A later round may have moved it meanwhile.
        if ((await placements.GetAsync(round.Subject.KeyOf(), cancellation))?.Supplier == supplier)
            await decisions.AskAsync(supplier, round.IsBulk, cancellation);
        else
            await TakeOutAsync(round, supplier, cancellation);
    }

    public Task RemoveAsync(Round round, CancellationToken cancellation) => MoveAsync(round, supplier: null, cancellation);

    /// <returns>False if the round has been overtaken.</returns>
    private async Task<bool> MoveAsync(Round round, string? supplier, CancellationToken cancellation)
    {
        var key = round.Subject.KeyOf();
        var placed = await placements.GetAsync(key, cancellation);
        if (placed?.Supplier == supplier)
            return true;
        if (placed?.Round > round.Number || (await GetAsync(round.Subject, cancellation))?.Round > round.Number)
            return false;
        if (placed?.Supplier is { } before)
            await TakeOutAsync(round, before, cancellation);
        placed = await placements.UpdateAsync(
            key, known => known?.Round > round.Number ? null : new(new Placement(supplier, round.Number)), cancellation);
        return placed!.Supplier == supplier;
    }

    private async Task TakeOutAsync(Round round, string supplier, CancellationToken cancellation)
    {
        await entries.DeleteAsync([Keys.OfSupplier(supplier, round.Subject.Id)], cancellation);
        await decisions.AskAsync(supplier, round.IsBulk, cancellation);
    }
}
