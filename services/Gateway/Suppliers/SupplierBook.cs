using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Intake;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Suppliers;

/// <summary>A supplier's terms in force, and those that settings last gave. Null is none.</summary>
internal sealed record GivenSupplier(SupplierTerms? Terms, SupplierTerms? SettingsTerms)
{
    public static GivenSupplier Of(SupplierDefinition? supplier) => new(supplier?.Terms, supplier?.SettingsTerms);
}

/// <summary>The same of the budget for all suppliers.</summary>
internal sealed record GivenBudget(double? Amount, double? SettingsAmount)
{
    public static GivenBudget Of(PurchaseBudget? budget) => new(budget?.Amount, budget?.SettingsAmount);
}

/// <summary>Keeps the suppliers' terms and the budget, and tells the services of each change in the same write.</summary>
internal sealed class SupplierBook(
    Documents<SupplierDefinition> suppliers, Documents<PurchaseBudget> budgets, Arrivals arrivals)
{
    public async Task<SupplierDefinition?> GetAsync(string? id, CancellationToken cancellation) =>
        id is null ? null : await suppliers.GetAsync(Keys.OfSupplier(id), cancellation);

    /// <summary>Null for no supplier, and for one that is only a label.</summary>
    public async Task<SupplierTerms?> TermsAsync(string? id, CancellationToken cancellation) =>
        (await GetAsync(id, cancellation))?.Terms;

    /// <summary>By id, with those whose terms have been removed.</summary>
    public ValueTask<Dictionary<string, SupplierDefinition>> AllAsync(CancellationToken cancellation) =>
        suppliers.ScanAsync(KeyRange.All, cancellation).ToDictionaryAsync(supplier => supplier.Id, null, cancellation);

    public async Task<GivenBudget> BudgetAsync(CancellationToken cancellation) =>
        GivenBudget.Of(await budgets.GetAsync(PurchaseBudget.Key, cancellation));

    /// <param name="change">May be called several times.</param>
    /// <param name="rollsOut">False if the caller sends <see cref="RolloutDue"/> itself, with a later write.</param>
    public Task<SupplierDefinition?> ChangeAsync(
        string id, Func<GivenSupplier, GivenSupplier> change, bool rollsOut, CancellationToken cancellation) =>
        suppliers.UpdateAsync(
            Keys.OfSupplier(id),
            stored =>
            {
                var (before, known) = (GivenSupplier.Of(stored), stored ?? new SupplierDefinition(id, 0, new Supplier(id)));
                var after = change(before);
                if (Fingerprint.Same(before, after))
                    return null;
                var retimes = !TimedAlike(before.Terms, after.Terms);
                var next = known with
                {
                    Terms = after.Terms,
                    SettingsTerms = after.SettingsTerms,
                    Supplier = SupplierOf(id, after.Terms, known.Periods),
                    Periods = retimes ? null : known.Periods,
                    IsRollingOut = known.IsRollingOut || retimes,
                };
                return Revised(known, next, retimes && rollsOut ? [new RolloutDue()] : []);
            },
            cancellation);

    /// <summary>
    /// Places a supplier's order days on the periods of the first product that takes them, and follows that product to
    /// others.
    /// </summary>
    /// <param name="before">The product's periods until now.</param>
    public Task PlaceDaysAsync(
        SupplierDefinition? supplier, PlanPeriods? before, PlanPeriods periods, CancellationToken cancellation)
    {
        bool Moves(SupplierDefinition? known) =>
            known?.Terms?.HasOrderDays == true
                && known.Periods != periods
                && (known.Periods is null || known.Periods == before);
        SupplierDefinition Placed(SupplierDefinition known) =>
            known with { Periods = periods, Supplier = SupplierOf(known.Id, known.Terms, periods) };
        return !Moves(supplier) ? Task.CompletedTask : suppliers.UpdateAsync(
            Keys.OfSupplier(supplier!.Id),
            known => Moves(known)
                ? Revised(known!, Placed(known!), [])
                : null,
            cancellation);
    }

    /// <summary>Notes that all its products have these terms, unless they have been changed again.</summary>
    public Task EndRolloutAsync(SupplierDefinition supplier, CancellationToken cancellation) => suppliers.UpdateAsync(
        Keys.OfSupplier(supplier.Id),
        known => TimedAlike(known!.Terms, supplier.Terms) ? new(known with { IsRollingOut = false }) : null,
        cancellation);

    /// <param name="change">May be called several times.</param>
    public async Task<GivenBudget> ChangeBudgetAsync(
        Func<GivenBudget, GivenBudget> change, CancellationToken cancellation) =>
        GivenBudget.Of(await budgets.UpdateAsync(
            PurchaseBudget.Key,
            known =>
            {
                var (before, revision) = (GivenBudget.Of(known), (known?.Revision ?? 0) + 1);
                var after = change(before);
                IMessage[] messages = after.Amount == before.Amount ? [] : [Changed(null, $"budget-{revision}")];
                return after == before
                    ? null
                    : new(new PurchaseBudget(revision, after.Amount) { SettingsAmount = after.SettingsAmount }, messages);
            },
            cancellation));

    private static bool TimedAlike(SupplierTerms? one, SupplierTerms? other) =>
        Fingerprint.Same(one.Layers(), other.Layers());

    /// <summary>
    /// Without order days until there are periods that they fit. Each product says if they do not fit its own.
    /// </summary>
    private static Supplier SupplierOf(string id, SupplierTerms? terms, PlanPeriods? periods)
    {
        try
        {
            var supplier = periods is null ? terms?.Limits : terms?.ToSupplier(periods.Calendar, periods.Length);
            return supplier ?? new Supplier(id);
        }
        catch (InvalidInputException)
        {
            return terms!.Limits;
        }
    }

    private Change<SupplierDefinition> Revised(SupplierDefinition known, SupplierDefinition next, IMessage[] messages)
    {
        next = next with { Revision = known.Revision + 1 };
        IMessage[] news = known.Supplier == next.Supplier ? [] : [Changed(next.Id, $"supplier-{next.Revision}")];
        return new(next, [.. news, .. messages]);
    }

    private SupplierChanged Changed(string? supplier, string eventId) =>
        new(supplier, new Cause(eventId, arrivals.Now(), Telemetry.CurrentTraceId));
}
