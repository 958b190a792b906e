using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Catalog;

/// <summary>New terms for the warehouse, all stores or one store of any product. What is left out stays as it is.</summary>
internal sealed class TermsEdit
{
    public static readonly string[] TermNames =
    [
        .. TimingFields.OfLeadTime, "orderCost", "holdingCost", "backorderCost", "fillRateTarget", "casePack",
        "minimumOrder", "capacity", "unitSize", .. TimingFields.OfDays,
    ];

    private readonly bool forWarehouse;
    private readonly string? store;
    private readonly JsonObject given;
    private readonly string[] cleared;

    /// <param name="store">Null for all stores, or for the warehouse.</param>
    /// <param name="given">Some of <see cref="TermNames"/>, as settings have them.</param>
    /// <param name="cleared">The terms of which a planner's word is taken back.</param>
    /// <exception cref="InvalidInputException">No product could take these terms.</exception>
    public TermsEdit(bool forWarehouse, string? store, JsonObject given, params string[] cleared)
    {
        (this.forWarehouse, this.store, this.given, this.cleared) = (forWarehouse, store, given, cleared);

        // The echelon basis allows the most costs, but no target. Each product's own basis is checked when it takes them.
        var basis = given.ContainsKey("fillRateTarget") ? "local" : "echelon";
        var place = forWarehouse ? "warehouse" : "stores";
        new JsonObject { ["costBasis"] = basis, [place] = given.DeepClone() }.Read(SettingsJson.Read);
    }

    /// <summary>From <c>{location: "warehouse" or "stores", store?, leadTime?, …, clear?}</c>.</summary>
    /// <exception cref="InvalidInputException">No product could take these terms.</exception>
    public static TermsEdit Read(JsonField json)
    {
        var fields = json.Fields(["location", "store", .. TermNames, "clear"]);
        var forWarehouse = fields["location"].Choice("warehouse", "stores") == "warehouse";
        if (forWarehouse && fields.Optional("store") is { } store)
            throw store.Error("applies only where the location is \"stores\".");
        var cleared = fields.Optional("clear")?.Items()
            .Select(name => name.Choice("leadTime", "orderDays", "capacity", "unitSize"));
        var edit = new TermsEdit(
            forWarehouse, fields.Optional("store")?.Id(), fields.ToObject().Only(TermNames.Contains), [.. cleared ?? []]);

        // A figure out of range is one fault of the request, and not one for each product.
        var blank = new LocationTerms(0, 0, 0);
        var stores = new Dictionary<string, LocationTerms> { [edit.store ?? "any"] = blank };
        new ProductTerms(blank, stores).Select(edit.ApplyTo);
        return edit;
    }

    /// <summary>Its lead time and days become the product's own, which <see cref="Sourcing"/> then puts in force.</summary>
    /// <exception cref="InvalidInputException">The product lacks the location, or cannot have such terms.</exception>
    public ProductDefinition ApplyTo(ProductDefinition product)
    {
        var terms = product.TermsInForce();
        if (forWarehouse && terms.Warehouse.IsAbsent)
            throw new InvalidInputException("", "It has no warehouse.");
        if (store is not null && !terms.Stores.ContainsKey(store))
            throw new InvalidInputException("", $"It has no store \"{store}\".");

        var retimes = TimingFields.In(given).Any() || cleared.Length > 0;
        return product.WithTerms(terms.Select(ApplyTo)) with
        {
            Timing = retimes ? product.Timings().ConvertAll(ApplyTo) : product.Timing,
        };
    }

    private bool Covers(string? location) =>
        forWarehouse ? location is null : location is not null && location == (store ?? location);

    private LocationTiming ApplyTo(LocationTiming timing)
    {
        if (!Covers(timing.Store))
            return timing;
        var kept = timing.Edits.Where(edit => !cleared.Contains(edit.GivesLeadTime() ? "leadTime" : "orderDays"));
        return TimingFields.In(given).Aggregate(timing with { Edits = [.. kept] }, ProductTiming.With);
    }

    /// <summary>A shortage cost and a fill-rate target take each other's place.</summary>
    private LocationTerms ApplyTo(LocationTerms terms, string? location)
    {
        var (shortage, target) = ((double?)given["backorderCost"], (double?)given["fillRateTarget"]);
        return !Covers(location) ? terms : terms with
        {
            OrderCost = (double?)given["orderCost"] ?? terms.OrderCost,
            HoldingCost = (double?)given["holdingCost"] ?? terms.HoldingCost,
            BackorderCost = shortage ?? (target is null ? terms.BackorderCost : 0),
            FillRateTarget = target ?? (shortage is null ? terms.FillRateTarget : null),
            CasePack = Whole("casePack") ?? terms.CasePack,
            MinimumOrder = Whole("minimumOrder") ?? terms.MinimumOrder,
            Capacity = Whole("capacity") ?? (cleared.Contains("capacity") ? null : terms.Capacity),
            UnitSize = (double?)given["unitSize"] ?? (cleared.Contains("unitSize") ? null : terms.UnitSize),
        };
    }

    private int? Whole(string name) => (int?)(double?)given[name];
}
