using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate.Suppliers;

/// <summary>Gives each of a supplier's products its rhythm, and a round to those whose orders that changes.</summary>
internal sealed partial class Coordinator(
    SupplierMembers members,
    PurchaseTerms terms,
    Documents<CurrentRhythm> rhythms,
    PlatformSettings settings,
    TimeProvider clock,
    ILogger<Coordinator> log)
{
    /// <summary>Up to this many products are coordinated in every round. More would make each round slow.</summary>
    private const int FewProducts = 20;

    /// <summary>Enough for their writes to share a commit.</summary>
    private const int ProductsAtOnce = 16;

    /// <summary>Callers take turns for a supplier, so that most of a burst find the work done.</summary>
    private readonly ConcurrentDictionary<string, SemaphoreSlim> turns = [];

    /// <summary>For a round. With a large supplier, this is what <see cref="CoordinateAsync"/> last found.</summary>
    /// <param name="isReplanned">Whether the round goes on to search, so that a new rhythm needs no other.</param>
    public async Task<ProductRhythm?> RhythmForAsync(SupplierPart? part, bool isReplanned, CancellationToken cancellation)
    {
        if (part is not { Supplier: { } supplier, Member.Product: var product })
            return null;
        if (await members.AreAtMostAsync(supplier, FewProducts, cancellation))
        {
            await CoordinateAsync(supplier, isReplanned ? [product] : [], cause: null, cancellation);
            return await members.RhythmOfAsync(product, cancellation);
        }
        if (part.Rhythm is not null || !isReplanned)
            return part.Rhythm;

        // A newcomer among many most likely gets the others' interval and no surcharge.
        var interval = (await rhythms.GetAsync(Keys.OfSupplier(supplier), cancellation))?.Rhythm?.Interval ?? 1;
        var likely = new ProductRhythm(interval, new Dictionary<string, JointOrder>());
        var joined = await members.UpdateAsync(
            part, known => known.Rhythm is null ? new(known with { Rhythm = likely }) : null, cancellation);
        return joined?.Rhythm;
    }

    /// <param name="coming">The products that are about to be planned in any case.</param>
    /// <param name="cause">Of the others' rounds; null if it is no user's change.</param>
    public async Task CoordinateAsync(string supplier, HashSet<string> coming, Cause? cause, CancellationToken cancellation)
    {
        var turn = turns.GetOrAdd(supplier, _ => new SemaphoreSlim(1));
        await turn.WaitAsync(cancellation);
        try
        {
            // Another replica may have written meanwhile. A member that changes has a coordination of its own coming.
            var state = await ReadAsync(supplier, cancellation);
            while (!state.IsCurrent)
            {
                var left = await WriteAsync(state, coming, cause, cancellation);
                state = await ReadAsync(supplier, cancellation);
                if (state.Stored == left.Stored && Fingerprint.Same(state.Rhythms, left.Rhythms))
                    return;
            }
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<State> ReadAsync(string supplier, CancellationToken cancellation) => new(
        await terms.SupplierAsync(supplier, cancellation),
        await members.OfAsync(supplier, cancellation),
        await rhythms.GetAsync(Keys.OfSupplier(supplier), cancellation));

    /// <returns>The state that it has brought about.</returns>
    private async Task<State> WriteAsync(State state, HashSet<string> coming, Cause? cause, CancellationToken cancellation)
    {
        var found = await SolveAsync(state, cancellation);
        ProductRhythm? RhythmOf(SupplierPart part) => found?.Products[part.Member!.Product];

        var assigned = state with { Parts = state.Parts.ConvertAll(part => part with { Rhythm = RhythmOf(part) }) };
        var basis = assigned.Hash();
        cause ??= new Cause($"rhythm-{basis[..8]}", clock.GetUtcNow(), Telemetry.CurrentTraceId);
        var options = new ParallelOptions { MaxDegreeOfParallelism = ProductsAtOnce, CancellationToken = cancellation };
        await Parallel.ForEachAsync(state.Parts, options, async (part, token) =>
        {
            var replan = new EventAccepted(Subject.Product(part.Member!.Product), cause) { IsBulk = true };
            var others = coming.Contains(part.Member.Product) ? null : replan;
            await members.UpdateAsync(part, known => Assign(known, RhythmOf(part), others), token);
        });

        var (current, changed) = (new CurrentRhythm(found?.Rhythm, basis), new PurchaseTermsChanged(state.Supplier.Id));
        await rhythms.UpdateAsync(
            Keys.OfSupplier(state.Supplier.Id),
            known => known?.Rhythm == current.Rhythm ? new(current) : new(current, changed),
            cancellation);
        return assigned with { Stored = current };
    }

    private static Change<SupplierPart>? Assign(SupplierPart known, ProductRhythm? rhythm, EventAccepted? replan)
    {
        if (Fingerprint.Same(known.Rhythm, rhythm))
            return null;
        var assigned = known with { Rhythm = rhythm };
        return replan is null || rhythm?.OrdersAlike(known.Rhythm) == true ? new(assigned) : new(assigned, replan);
    }

    /// <summary>Null where there is nothing to coordinate. After a fault, too, each product is planned alone.</summary>
    private async Task<Coordination?> SolveAsync(State state, CancellationToken cancellation)
    {
        if (!state.Supplier.SharesOrders || state.Parts.Count == 0)
            return null;
        try
        {
            var all = state.Parts.Select(part => part.Member!);
            return await Task.Factory.StartNew(
                () => SupplierPlanner.Coordinate(state.Supplier, all, settings.Threads, cancellation),
                cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            LogFault(fault, state.Supplier.Id);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Error, "The products of supplier {Supplier} could not be coordinated")]
    private partial void LogFault(Exception fault, string supplier);

    private sealed record State(Supplier Supplier, List<SupplierPart> Parts, CurrentRhythm? Stored)
    {
        public bool IsCurrent => Stored is null ? Parts.Count == 0 : Stored.Basis == Hash();

        public IEnumerable<ProductRhythm> Rhythms => Parts.Select(part => part.Rhythm).OfType<ProductRhythm>();

        public string Hash() =>
            Fingerprint.Of(new { Supplier, Parts = Parts.Select(part => Fingerprint.Of(new { part.Member, part.Rhythm })) });
    }
}
