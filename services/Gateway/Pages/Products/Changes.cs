using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>
/// The figures that a planner has typed over. Only those are sent, so a colleague's change to another one is not undone.
/// A what-if and its commit both take their definition from here.
/// </summary>
internal sealed class Changes
{
    private static readonly string[] LevelNames = ["reorderPoint", "orderUpTo"];

    private readonly List<Location> locations;

    private Changes(List<Location> locations) => this.locations = locations;

    /// <summary>From a list of <c>{store?, name, value}</c>. An override takes both of a location's levels.</summary>
    public static Changes Read(JsonField list) => new(
    [
        .. list.Items()
            .Select(item => item.Fields("store", "name", "value"))
            .GroupBy(fields => fields.Optional("store")?.Id(), ReadLocation),
    ]);

    /// <exception cref="InvalidInputException">A location is not the product's, or a figure is out of range.</exception>
    public ProductDefinition ApplyTo(ProductDefinition definition)
    {
        var terms = definition.TermsInForce();
        if (locations.Find(location => terms.At(location.Store) is null) is { } stranger)
            throw new InvalidInputException("", $"The product has no {NameOf(stranger.Store)}.");
        var changed = locations.Aggregate(definition, (product, location) => location.Terms.ApplyTo(product));
        return changed with { Choices = ApplyTo(definition.Choices) };
    }

    private static Location ReadLocation(string? store, IEnumerable<JsonFields> figures)
    {
        var typed = figures.ToLookup(
            fields => fields["name"].Choice([.. TermsEdit.TermNames, .. LevelNames]), fields => fields["value"]);
        var terms = new JsonObject(typed.ExceptBy(LevelNames, same => same.Key)
            .Select(same => KeyValuePair.Create(same.Key, same.Last().ToNode())));
        int? Level(string name) => typed[name].LastOrDefault()?.WholeNumber();
        var levels = (Level("reorderPoint"), Level("orderUpTo")) switch
        {
            (null, null) => null,
            ({ } reorderPoint, { } orderUpTo) => new LevelOverride(store, reorderPoint, orderUpTo),
            _ => throw new InvalidInputException(NameOf(store), "needs both a reorder point and an order-up-to level."),
        };
        return new Location(store, new TermsEdit(forWarehouse: store is null, store, terms), levels);
    }

    private static string NameOf(string? store) => store is null ? "warehouse" : $"store \"{store}\"";

    private PlanningChoices ApplyTo(PlanningChoices choices)
    {
        var typed = locations.Select(location => location.Levels).OfType<LevelOverride>().ToList();
        if (typed.Count > 0 && choices.Policy is not null)
            throw new InvalidInputException("", "All of this product's levels are set by hand. Hand them back first.");
        var others = choices.Overrides.ExceptBy(typed.Select(pair => pair.Store), pair => pair.Store);
        return choices with { Overrides = [.. others, .. typed] };
    }

    /// <param name="Store">Null for the warehouse.</param>
    private sealed record Location(string? Store, TermsEdit Terms, LevelOverride? Levels);
}
