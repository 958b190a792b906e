using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>The network file: one product's warehouse, stores, costs and demand.</summary>
public static class NetworkJson
{
    internal static readonly string[] FieldNames = ["costBasis", "warehouse", "stores", "correlation", "lostSales"];

    private static readonly string[] StoreFields = ["id", .. GivenTerms.FieldNames, "demand"];

    public static Network ReadFile(string path) => JsonInput.ReadFile(path, Read);

    public static Network Read(JsonField field) => Read(field, field.Fields(FieldNames));

    /// <summary>For an object that has other fields too.</summary>
    internal static Network Read(JsonField field, JsonFields fields)
    {
        var basis = fields.Optional("costBasis")?.Choice<CostBasis>() ?? CostBasis.Local;
        var warehouse = fields.Optional("warehouse") is { Kind: not JsonValueKind.Null } given
            ? ReadWarehouse(given, basis)
            : LocationTerms.NoWarehouse;
        var stores = fields["stores"].Items().Select(ReadStore).ToList();
        var correlation = fields.Optional("correlation")?.Number() ?? 0;
        var lostSales = fields.Optional("lostSales")?.Flag() ?? false;
        return field.Build(() => new Network(warehouse, stores, basis, correlation, lostSales));
    }

    /// <summary>
    /// The form that <see cref="Read(JsonField)"/> takes, without the optional fields that have their defaults.
    /// </summary>
    public static JsonObject Write(Network network)
    {
        var echelon = network.CostBasis == CostBasis.Echelon;
        var json = new JsonObject { ["costBasis"] = echelon ? "echelon" : "local" };
        if (network.Correlation != 0)
            json["correlation"] = network.Correlation;
        if (network.LostSales)
            json["lostSales"] = true;
        if (network.HasWarehouse)
            json["warehouse"] = WithTerms([], network.Warehouse, hasBackorderCost: echelon);
        json["stores"] = new JsonArray([.. network.Stores.Select(WriteStore)]);
        return json;
    }

    private static LocationTerms ReadWarehouse(JsonField field, CostBasis basis) =>
        GivenTerms.Read(field.Fields(GivenTerms.FieldNames)).ForWarehouse(basis, field.Path) is { IsAbsent: false } terms
            ? terms
            : throw field.Error(
                "is empty. Give its leadTime, orderCost and holdingCost, or leave it out if the stores order straight "
                + "from a supplier.");

    private static Store ReadStore(JsonField field)
    {
        var fields = field.Fields(StoreFields);
        return new Store(fields["id"].Id(), GivenTerms.Read(fields).ForStore(field.Path), DemandJson.Read(fields["demand"]));
    }

    private static JsonObject WriteStore(Store store)
    {
        var json = WithTerms(new JsonObject { ["id"] = store.Id }, store.Terms, hasBackorderCost: store.Terms.FillRateTarget is null);
        json["demand"] = DemandJson.Write(store.Demand);
        return json;
    }

    private static JsonObject WithTerms(JsonObject json, LocationTerms terms, bool hasBackorderCost)
    {
        json["leadTime"] = terms.LeadTime;
        json["orderCost"] = terms.OrderCost;
        json["holdingCost"] = terms.HoldingCost;
        if (hasBackorderCost)
            json["backorderCost"] = terms.BackorderCost;
        if (terms.FillRateTarget is { } target)
            json["fillRateTarget"] = target;
        if (terms.UnitCost != 0)
            json["unitCost"] = terms.UnitCost;
        if (terms.CasePack != 1)
            json["casePack"] = terms.CasePack;
        if (terms.MinimumOrder != 0)
            json["minimumOrder"] = terms.MinimumOrder;
        return json;
    }
}
