using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>The network file: one product's warehouse, stores, costs and demand.</summary>
public static class NetworkJson
{
    internal static readonly string[] FieldNames = ["costBasis", "warehouse", "stores", "correlation", "lostSales"];

    private static readonly string[] TermFields = [.. GivenTerms.FieldNamesInNetworks, "leadTimePart", "orderDays", "joint"];

    private static readonly string[] StoreFields = ["id", .. TermFields, "demand"];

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
        GivenTerms.Read(Fields(field, TermFields)).ForWarehouse(basis, field.Path) is { IsAbsent: false } terms
            ? WithOrdering(terms, field.AnyFields())
            : throw field.Error(
                "is empty. Give its leadTime, orderCost and holdingCost, or leave it out if the stores order straight "
                + "from a supplier.");

    private static Store ReadStore(JsonField field)
    {
        var fields = Fields(field, StoreFields);
        var id = fields["id"].Id();
        var terms = WithOrdering(GivenTerms.Read(fields).ForStore(field.Path), fields);
        return new Store(id, terms, DemandJson.Read(fields["demand"]));
    }

    private static JsonFields Fields(JsonField location, string[] known)
    {
        var fields = location.AnyFields();
        if (GivenLeadTime.FieldsInDays.FirstOrDefault(fields.Has) is not { } inDays)
            return fields.Only(known);
        throw fields[inDays].Error(
            "belongs in settings, since a network does not know how long its periods are. Give leadTime and leadTimeSd "
            + "in periods, and a store's part of a period as leadTimePart.");
    }

    /// <summary>With the terms that settings give in another form, or not at all.</summary>
    private static LocationTerms WithOrdering(LocationTerms terms, JsonFields fields) => terms with
    {
        LeadTimePart = fields.Optional("leadTimePart")?.Number() ?? 0,
        OrderDays = fields.Optional("orderDays") is { } days ? ReadOrderDays(days) : null,
        Joint = fields.Optional("joint")?.Fields("interval", "surcharge", "boundShare") is { } joint
            ? new JointOrder(joint["interval"].WholeNumber(), joint["surcharge"].Number(), joint["boundShare"].Number())
            : null,
    };

    private static OrderDays ReadOrderDays(JsonField field)
    {
        if (field.Kind != JsonValueKind.Object)
            throw field.Error("must be such as {\"cycle\": 7, \"days\": [0, 3]}. A network has no weekdays; settings do.");
        var fields = field.Fields("cycle", "days");
        var cycle = fields["cycle"].WholeNumber();
        var days = fields["days"].Items().Select(day => day.WholeNumber()).ToList();
        return field.Build(() => new OrderDays(cycle, days));
    }

    private static JsonObject Write(OrderDays days) =>
        new() { ["cycle"] = days.Cycle, ["days"] = new JsonArray([.. days.Days.Select(day => (JsonNode)day)]) };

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
        if (terms.LeadTimes is { } leadTimes)
            json["leadTimeProbabilities"] = GivenLeadTime.ToJson(leadTimes);
        if (terms.LeadTimePart != 0)
            json["leadTimePart"] = terms.LeadTimePart;
        if (terms.OrderDays is { } days)
            json["orderDays"] = Write(days);
        if (terms.Capacity is { } capacity)
            json["capacity"] = capacity;
        if (terms.UnitSize is { } size)
            json["unitSize"] = size;
        if (terms.Joint is var (every, surcharge, share))
            json["joint"] = new JsonObject { ["interval"] = every, ["surcharge"] = surcharge, ["boundShare"] = share };
        return json;
    }
}
