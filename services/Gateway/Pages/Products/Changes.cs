using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>The figures that a planner has typed over. Only those are sent, so a colleague's change to another one is not undone.</summary>
internal sealed class Changes
{
    private static readonly string[] TermNames = ["leadTime", "orderCost", "holdingCost", "backorderCost", "fillRateTarget"];
    private static readonly string[] LevelNames = ["reorderPoint", "orderUpTo"];

    /// <summary>By store, with null for the warehouse.</summary>
    private readonly ILookup<string?, (string Name, double Value)> figures;

    private Changes(ILookup<string?, (string, double)> figures) => this.figures = figures;

    public bool HasTerms => figures.SelectMany(location => location).Any(figure => TermNames.Contains(figure.Name));

    public bool HasLevels => figures.SelectMany(location => location).Any(figure => LevelNames.Contains(figure.Name));

    /// <summary>From a list of <c>{store?, name, value}</c>.</summary>
    public static Changes Read(JsonField list) => new(list.Items().Select(item => item.Fields("store", "name", "value")).ToLookup(
        fields => fields.Optional("store")?.Id(),
        fields => fields["name"].Choice([.. TermNames, .. LevelNames]) is var name && name is "leadTime" or "reorderPoint" or "orderUpTo"
            ? (name, fields["value"].WholeNumber())
            : (name, fields["value"].Number())));

    public ProductTerms ApplyTo(ProductTerms terms)
    {
        if (figures.FirstOrDefault(location => location.Key is { } store && !terms.Stores.ContainsKey(store)) is { } stranger)
            throw new InvalidInputException("", $"The product has no store \"{stranger.Key}\".");
        return new ProductTerms(
            ApplyTo(terms.Warehouse, null), terms.Stores.ToDictionary(store => store.Key, store => ApplyTo(store.Value, store.Key)), terms.CostBasis, terms.LostSales);
    }

    public Policy ApplyTo(Policy policy)
    {
        StoreLevels[] stores =
        [
            .. policy.Stores.Select(store => StoreLevels.Of(store.Id, ApplyTo(store.ToLevels(), store.Id))),
        ];
        return policy.HasWarehouse
            ? new Policy(ApplyTo(policy.Warehouse, null), stores, policy.Rationing)
            : Policy.ForDirectSupply(stores);
    }

    private Levels ApplyTo(Levels levels, string? store) => levels with
    {
        ReorderPoint = (int?)Typed(store, "reorderPoint") ?? levels.ReorderPoint,
        OrderUpTo = (int?)Typed(store, "orderUpTo") ?? levels.OrderUpTo,
    };

    private LocationTerms ApplyTo(LocationTerms terms, string? store) => terms with
    {
        LeadTime = (int?)Typed(store, "leadTime") ?? terms.LeadTime,
        OrderCost = Typed(store, "orderCost") ?? terms.OrderCost,
        HoldingCost = Typed(store, "holdingCost") ?? terms.HoldingCost,
        BackorderCost = Typed(store, "backorderCost") ?? terms.BackorderCost,
        FillRateTarget = Typed(store, "fillRateTarget") ?? terms.FillRateTarget,
    };

    private double? Typed(string? store, string name) => figures[store].Where(figure => figure.Name == name).Select(figure => (double?)figure.Value).LastOrDefault();
}
