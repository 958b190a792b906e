using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Defines products. A change starts a round; the same definition again changes nothing.</summary>
internal sealed class ProductCatalog(
    Documents<ProductDefinition> definitions, ProductEntries entries, Sourcing sourcing, Arrivals arrivals)
{
    private static readonly TimeSpan DeletionPatience =
        TimeSpan.FromSeconds(30), DeletionPoll = TimeSpan.FromMilliseconds(100);

    /// <summary>Sales received so far go on counting, unless the network restates a store's demand.</summary>
    public Task<ProductDefinition> DefineAsync(string id, Network network, CancellationToken cancellation)
    {
        DefinitionChecks.Check(network);
        return DefineAsync(id, known => Redefine(id, known, network), cancellation);
    }

    /// <param name="define">Is given null if there is no such product yet. It may be called several times.</param>
    public async Task<ProductDefinition> DefineAsync(
        string id, Func<ProductDefinition?, ProductDefinition> define, CancellationToken cancellation)
    {
        await AwaitDeletionAsync(GatewayLimits.CheckNewId(id), cancellation);
        return (await SaveAsync(id, define, saved => EnterAsync(saved, bulk: false, changesSales: true), cancellation))!;
    }

    /// <returns>Null if there is no such product.</returns>
    public Task<ProductDefinition?> ChooseAsync(string id, PlanningChoices choices, CancellationToken cancellation) =>
        ChangeAsync(id, known => known with { Choices = choices }, cancellation);

    /// <summary>Changes a product's terms, labels, choices or life, which starts a round unless nothing differs.</summary>
    /// <param name="change">May be called several times.</param>
    /// <param name="bulk">Whether it is one of many, which wait behind live updates.</param>
    /// <returns>Null if there is no such product.</returns>
    /// <exception cref="InvalidInputException">The product could not be planned with the change.</exception>
    public Task<ProductDefinition?> ChangeAsync(
        string id, Func<ProductDefinition, ProductDefinition> change, CancellationToken cancellation, bool bulk = false) =>
        SaveAsync(
            id,
            known => known is null ? null : DefinitionChecks.Checked(known, change(known)),
            saved => EnterAsync(saved, bulk, changesSales: false),
            cancellation);

    /// <summary>Gives a product its supplier's latest lead time and order days.</summary>
    public Task ResupplyAsync(string id, CancellationToken cancellation) =>
        ChangeAsync(id, known => known, cancellation, bulk: true);

    /// <summary>Only the revision stays. The product's round then removes its data from every service.</summary>
    /// <returns>Null if there is no such product.</returns>
    public Task<ProductDefinition?> DeleteAsync(string id, CancellationToken cancellation, bool bulk = false) =>
        ChangeAsync(id, _ => new ProductDefinition(id, null) { Life = ProductLife.Deleted }, cancellation, bulk);

    /// <summary>Makes a new revision whether or not anything differs, and leaves its round to the caller.</summary>
    /// <param name="change">Is given null if there is no such product, and then may return null.</param>
    /// <param name="enter">Adds what the entry alone keeps.</param>
    /// <returns>The event that stands for the revision; null if there is none.</returns>
    public async Task<Cause?> ReviseAsync(
        string id,
        Func<ProductDefinition?, ProductDefinition?> change,
        Func<ProductEntry, ProductEntry> enter,
        CancellationToken cancellation)
    {
        Cause? cause = null;
        await SaveAsync(id, change, EnterRevisionAsync, cancellation, always: true);
        return cause;

        async Task EnterRevisionAsync(ProductDefinition definition)
        {
            if (definition.Life == ProductLife.Deleted)
                return;
            cause = arrivals.OfDefinition(definition.Revision);
            await entries.UpdateAsync(
                id,
                entry => new(enter(entry?.Revision > definition.Revision
                    ? entry
                    : ProductEntry.Of(definition, cause, entry))),
                cancellation);
        }
    }

    /// <summary>A product that was defined again while its data was being removed would lose the new data too.</summary>
    public async Task AwaitDeletionAsync(string id, CancellationToken cancellation)
    {
        for (var waited = TimeSpan.Zero; waited < DeletionPatience; waited += DeletionPoll)
        {
            if (await entries.GetAsync(id, cancellation) is not { Life: ProductLife.Deleted, Awaiting: not null })
                return;
            await Task.Delay(DeletionPoll, cancellation);
        }
        throw new RefusalException(
            StatusCodes.Status409Conflict,
            "beingDeleted",
            $"Product \"{id}\" is still being deleted. Try again in a while.");
    }

    private static bool Restates(Network? known, Network network)
    {
        var stated = known?.Stores.ToDictionary(store => store.Id, store => store.Demand);
        return stated is null
            || network.Stores.Any(
                store => stated.TryGetValue(store.Id, out var demand) && !Fingerprint.Same(demand, store.Demand));
    }

    private ProductDefinition Redefine(string id, ProductDefinition? known, Network network) => known is null
        ? new ProductDefinition(id, network)
        : known with
        {
            Network = network,
            Timing = [],
            StatedAt = Restates(known.Network, network) ? arrivals.Now() : known.StatedAt,
        };

    /// <summary>Stores a definition with its supplier's terms, and then its entry.</summary>
    /// <param name="change">Is given null for a deleted product too, and returns null to change nothing.</param>
    /// <param name="enter">Is given what is stored afterwards, changed or not.</param>
    private async Task<ProductDefinition?> SaveAsync(
        string id,
        Func<ProductDefinition?, ProductDefinition?> change,
        Func<ProductDefinition, Task> enter,
        CancellationToken cancellation,
        bool always = false)
    {
        var key = Subject.Product(id).KeyOf();
        while (true)
        {
            var stored = await definitions.GetAsync(key, cancellation);
            var known = stored?.Life == ProductLife.Deleted ? null : stored;
            if (change(known) is not { } changed)
            {
                // A crash may have parted a deletion from its entry.
                await (stored is { Life: ProductLife.Deleted } ? enter(stored) : Task.CompletedTask);
                return null;
            }

            var (next, supplier) = await sourcing.SupplyAsync(known, changed, cancellation);
            if (always || !Fingerprint.Same(stored, next))
            {
                next = next with { Revision = (stored?.Revision ?? 0) + 1 };
                var saved = await definitions.UpdateAsync(
                    key, now => now?.Revision == stored?.Revision ? new(next) : null, cancellation);
                if (!ReferenceEquals(saved, next))
                    continue;
            }

            await enter(next);
            if (!await sourcing.SettleAsync(known, next, supplier))
                await ResupplyAsync(id, CancellationToken.None);
            return next;
        }
    }

    /// <summary>
    /// A client that hangs up must not part the definition from its entry. After a crash between the two writes,
    /// repeating the request completes it.
    /// </summary>
    private Task<ProductEntry?> EnterAsync(ProductDefinition definition, bool bulk, bool changesSales)
    {
        var cause = arrivals.OfDefinition(definition.Revision);
        var accepted = new EventAccepted(Subject.Product(definition.Id), cause) { IsBulk = bulk };
        return entries.UpdateAsync(definition.Id, Enter, CancellationToken.None);

        Change<ProductEntry>? Enter(ProductEntry? known)
        {
            if (known?.Revision >= definition.Revision)
                return null;
            var entry = ProductEntry.Of(definition, cause, known);
            return new(
                changesSales ? entry with { SalesRevision = definition.Revision, UploadedSales = null } : entry,
                accepted);
        }
    }
}
