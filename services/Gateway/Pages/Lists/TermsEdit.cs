using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>New terms for the warehouse, all stores or one store of any product. What is null stays as it is.</summary>
/// <param name="Store">Null for all stores, or for the warehouse.</param>
internal sealed record TermsEdit(
    bool ForWarehouse,
    string? Store,
    int? LeadTime,
    double? OrderCost,
    double? HoldingCost,
    double? BackorderCost,
    double? FillRateTarget,
    int? CasePack,
    int? MinimumOrder)
{
    /// <summary>From <c>{location: "warehouse" or "stores", store?, leadTime?, …}</c>.</summary>
    /// <exception cref="InvalidInputException">No product could take these terms.</exception>
    public static TermsEdit Read(JsonField json)
    {
        var fields = json.Fields(
            "location", "store", "leadTime", "orderCost", "holdingCost", "backorderCost", "fillRateTarget", "casePack",
            "minimumOrder");
        var edit = new TermsEdit(
            fields["location"].Choice("warehouse", "stores") == "warehouse",
            fields.Optional("store")?.Id(),
            fields.Optional("leadTime")?.WholeNumber(),
            fields.Optional("orderCost")?.Number(),
            fields.Optional("holdingCost")?.Number(),
            fields.Optional("backorderCost")?.Number(),
            fields.Optional("fillRateTarget")?.Number(),
            fields.Optional("casePack")?.WholeNumber(),
            fields.Optional("minimumOrder")?.WholeNumber());
        if (edit is { ForWarehouse: true, Store: not null })
            throw fields["store"].Error("applies only where the location is \"stores\".");

        // A figure out of range is one fault of the request, and not one for each product.
        var blank = new LocationTerms(0, 0, 0);
        edit.ApplyTo(new ProductTerms(blank, new Dictionary<string, LocationTerms> { [edit.Store ?? "any"] = blank }));
        return edit;
    }

    /// <exception cref="InvalidInputException">The product lacks the location, or cannot have such terms.</exception>
    public ProductTerms ApplyTo(ProductTerms terms)
    {
        if (ForWarehouse && terms.Warehouse.IsAbsent)
            throw new InvalidInputException("", "It has no warehouse.");
        if (Store is not null && !terms.Stores.ContainsKey(Store))
            throw new InvalidInputException("", $"It has no store \"{Store}\".");
        return new ProductTerms(
            ForWarehouse ? ApplyTo(terms.Warehouse) : terms.Warehouse,
            terms.Stores.ToDictionary(store => store.Key, store => Covers(store.Key) ? ApplyTo(store.Value) : store.Value),
            terms.CostBasis,
            terms.LostSales);
    }

    private bool Covers(string store) => !ForWarehouse && (Store is null || Store == store);

    /// <summary>A shortage cost and a fill-rate target take each other's place.</summary>
    private LocationTerms ApplyTo(LocationTerms terms) => terms with
    {
        LeadTime = LeadTime ?? terms.LeadTime,
        OrderCost = OrderCost ?? terms.OrderCost,
        HoldingCost = HoldingCost ?? terms.HoldingCost,
        BackorderCost = BackorderCost ?? (FillRateTarget is null ? terms.BackorderCost : 0),
        FillRateTarget = FillRateTarget ?? (BackorderCost is null ? terms.FillRateTarget : null),
        CasePack = CasePack ?? terms.CasePack,
        MinimumOrder = MinimumOrder ?? terms.MinimumOrder,
    };
}
