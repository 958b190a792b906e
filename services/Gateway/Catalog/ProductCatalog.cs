using System.Text.Json;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Defines products. A change starts a round; the same definition again changes nothing.</summary>
internal sealed class ProductCatalog(Documents<ProductDefinition> definitions, Documents<ProductEntry> entries, Arrivals arrivals)
{
    /// <summary>Sales received so far go on counting, unless the network restates a store's demand.</summary>
    public async Task<ProductDefinition> DefineAsync(string id, Network network, CancellationToken cancellation)
    {
        GatewayLimits.CheckId(id, "id");
        Planner.Check(network);
        return (await SaveAsync(id, known => Redefine(known, new(id, network), Restates(known?.Network, network)), cancellation))!;
    }

    /// <summary>Where the upload has a figure, it replaces the one that an earlier update gave.</summary>
    public async Task<ProductDefinition> DefineAsync(string id, UploadedSales upload, CancellationToken cancellation)
    {
        GatewayLimits.CheckId(id, "id");
        return (await SaveAsync(id, known => Redefine(known, new(id, null) { Upload = upload }, !Same(known?.Upload?.Stores, upload.Stores)), cancellation))!;
    }

    /// <returns>Null if there is no such product.</returns>
    public Task<ProductDefinition?> ChooseAsync(string id, PlanningChoices choices, CancellationToken cancellation) =>
        SaveAsync(id, known => known is null ? null : Choose(known, choices), cancellation);

    /// <summary>Changes a product's terms, labels or choices, which starts a round unless nothing differs.</summary>
    /// <param name="change">May be called several times.</param>
    /// <param name="bulk">Whether it is one of many, which wait behind live updates.</param>
    /// <returns>Null if there is no such product.</returns>
    /// <exception cref="InvalidInputException">The product could not be planned with the change.</exception>
    public Task<ProductDefinition?> ChangeAsync(
        string id, Func<ProductDefinition, ProductDefinition> change, CancellationToken cancellation, bool bulk = false) =>
        SaveAsync(id, known => known is null ? null : change(known), cancellation);

    private static ProductDefinition Choose(ProductDefinition known, PlanningChoices choices) =>
        choices.Policy?.Stores.Select(store => store.Id).Except(known.StoreIds()).FirstOrDefault() is { } stranger
            ? throw new InvalidInputException("policy.stores", $"the product has no store \"{stranger}\".")
            : known with { Choices = choices };

    private static bool Restates(Network? known, Network network)
    {
        var stated = known?.Stores.ToDictionary(store => store.Id, store => store.Demand);
        return stated is null || network.Stores.Any(store => stated.TryGetValue(store.Id, out var demand) && !Same(demand, store.Demand));
    }

    private static bool Same<T>(T one, T other) => JsonSerializer.Serialize(one, PlatformJson.Options) == JsonSerializer.Serialize(other, PlatformJson.Options);

    private ProductDefinition Redefine(ProductDefinition? known, ProductDefinition given, bool restated) => known is null
        ? given
        : known with { Network = given.Network, Upload = given.Upload, Terms = given.Terms, StatedAt = restated ? arrivals.Now() : known.StatedAt };

    private async Task<ProductDefinition?> SaveAsync(string id, Func<ProductDefinition?, ProductDefinition?> change, CancellationToken cancellation)
    {
        var subject = Subject.Product(id);
        var definition = await definitions.UpdateAsync(
            subject.KeyOf(),
            known => change(known) is { } changed && !Same(known, changed) ? new(changed with { Revision = changed.Revision + 1 }) : null,
            cancellation);

        // A client that hangs up must not part the two writes. After a crash between them, repeating the request completes it.
        if (definition is not null)
            await entries.UpdateAsync(subject.KeyOf(), entry => entry?.Revision >= definition.Revision ? null : Enter(definition, entry), CancellationToken.None);
        return definition;
    }

    private Change<ProductEntry> Enter(ProductDefinition definition, ProductEntry? known)
    {
        var (periods, cause) = (definition.Upload?.Periods ?? [], arrivals.OfDefinition(definition.Revision));
        var calendar = PeriodCalendar.Of(periods, definition.Upload?.PeriodsPerYear);
        var entry = new ProductEntry(definition.Id, definition.Revision, definition.StoreIds(), calendar, periods.Count)
        {
            Awaiting = cause.EventId,
            Round = known?.Round ?? 0,
            Policy = known?.Policy,
            Labels = definition.Labels,
            Overridden = [.. definition.Choices.Overrides.Select(given => given.Store ?? "warehouse")],
        };
        return new(entry, new EventAccepted(Subject.Product(definition.Id), cause));
    }
}
