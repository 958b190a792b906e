using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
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
    private static readonly string[] TermNames = ["leadTime", "orderCost", "holdingCost", "backorderCost", "fillRateTarget"];
    private static readonly string[] LevelNames = ["reorderPoint", "orderUpTo"];

    /// <summary>By store, with null for the warehouse.</summary>
    private readonly ILookup<string?, (string Name, double Value)> figures;

    private Changes(ILookup<string?, (string, double)> figures) => this.figures = figures;

    /// <summary>From a list of <c>{store?, name, value}</c>. An override takes both of a location's levels.</summary>
    public static Changes Read(JsonField list) => new(list.Items()
        .Select(item => item.Fields("store", "name", "value"))
        .ToLookup(fields => fields.Optional("store")?.Id(), ReadFigure));

    /// <exception cref="InvalidInputException">A location is not the product's, or a figure is out of range.</exception>
    public ProductDefinition ApplyTo(ProductDefinition definition)
    {
        var terms = definition.TermsInForce();
        foreach (var store in figures.Select(location => location.Key))
        {
            if (store is null ? terms.Warehouse.IsAbsent : !terms.Stores.ContainsKey(store))
                throw new InvalidInputException("", $"The product has no {NameOf(store)}.");
        }
        return definition.WithTerms(ApplyTo(terms)) with { Choices = ApplyTo(definition.Choices) };
    }

    private static (string, double) ReadFigure(JsonFields fields)
    {
        var name = fields["name"].Choice([.. TermNames, .. LevelNames]);
        var isWhole = name == "leadTime" || LevelNames.Contains(name);
        return (name, isWhole ? fields["value"].WholeNumber() : fields["value"].Number());
    }

    private static string NameOf(string? store) => store is null ? "warehouse" : $"store \"{store}\"";

    private PlanningChoices ApplyTo(PlanningChoices choices)
    {
        var typed = figures.Select(location => OverrideOf(location.Key)).OfType<LevelOverride>().ToList();
        if (typed.Count > 0 && choices.Policy is not null)
            throw new InvalidInputException("", "All of this product's levels are set by hand. Hand them back first.");
        var others = choices.Overrides.ExceptBy(typed.Select(pair => pair.Store), pair => pair.Store);
        return choices with { Overrides = [.. others, .. typed] };
    }

    private LevelOverride? OverrideOf(string? store) => (Typed(store, "reorderPoint"), Typed(store, "orderUpTo")) switch
    {
        (null, null) => null,
        ({ } reorderPoint, { } orderUpTo) => new LevelOverride(store, (int)reorderPoint, (int)orderUpTo),
        _ => throw new InvalidInputException(NameOf(store), "needs both a reorder point and an order-up-to level."),
    };

    private ProductTerms ApplyTo(ProductTerms terms) => new(
        ApplyTo(terms.Warehouse, null),
        terms.Stores.ToDictionary(store => store.Key, store => ApplyTo(store.Value, store.Key)),
        terms.CostBasis,
        terms.LostSales);

    private LocationTerms ApplyTo(LocationTerms terms, string? store) => terms with
    {
        LeadTime = (int?)Typed(store, "leadTime") ?? terms.LeadTime,
        OrderCost = Typed(store, "orderCost") ?? terms.OrderCost,
        HoldingCost = Typed(store, "holdingCost") ?? terms.HoldingCost,
        BackorderCost = Typed(store, "backorderCost") ?? terms.BackorderCost,
        FillRateTarget = Typed(store, "fillRateTarget") ?? terms.FillRateTarget,
    };

    private double? Typed(string? store, string name) =>
        figures[store].Where(figure => figure.Name == name).Select(figure => (double?)figure.Value).LastOrDefault();
}
