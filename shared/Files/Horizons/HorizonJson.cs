using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Horizons;

/// <summary>A network file in which demand may change by period and locations may have an opening stock, and the plan that is made for it.</summary>
public static class HorizonJson
{
    private const string OpeningField = "openingStock";

    /// <param name="periods">How many periods to plan. Left out, as many as the file lists.</param>
    public static Horizon ReadFile(string path, int? periods = null) => JsonInput.ReadFile(path, field => Read(field, periods));

    /// <param name="periods">How many periods to plan. Left out, as many as the file lists.</param>
    public static Horizon Read(JsonField field, int? periods = null)
    {
        var fields = field.Fields("costBasis", "warehouse", "stores", "correlation", "lostSales");
        var basis = fields.Optional("costBasis")?.Choice<CostBasis>() ?? CostBasis.Local;
        var warehouse = fields["warehouse"].Fields([.. GivenTerms.FieldNames, OpeningField]);
        var terms = GivenTerms.Read(warehouse).ForWarehouse(basis, fields["warehouse"].Path);
        var stores = fields["stores"].Items().Select(ReadStore).ToList();
        var length = DemandByPeriod.Length([.. stores.Select(store => store.Demand)], periods);
        var opening = ReadOpening([warehouse, .. stores.Select(store => store.Fields)]);
        var (correlation, lostSales) = (fields.Optional("correlation")?.Number() ?? 0, fields.Optional("lostSales")?.Flag() ?? false);
        return field.Build(() => new Horizon(Enumerable.Range(0, length).Select(NetworkAt), opening));

        Network NetworkAt(int period) =>
            new(terms, stores.Select(store => new Store(store.Id, store.Terms, store.Demand[period])), basis, correlation, lostSales);
    }

    /// <summary>The plan with its certificate. Costs are averages a period.</summary>
    public static JsonObject Write(Horizon horizon, HorizonResult result)
    {
        var json = ResultJson.Write(result.Report);
        foreach (var (name, value) in ResultJson.Write(result.Bound))
            json[name] = value?.DeepClone();
        json["gap"] = result.Gap;
        json["saving"] = result.Saving;
        var constant = PolicyJson.Write(result.Constant.Policy);
        json["constant"] = new JsonObject
        {
            ["policy"] = constant,
            ["cost"] = ResultJson.Write(result.Constant.Cost),
            ["fillRate"] = result.Constant.FillRate,
            ["extraCost"] = ResultJson.Write(result.Constant.ExtraCost),
        };
        json["rationing"] = constant["rationing"]!.DeepClone();
        json[OpeningField] = new JsonObject
        {
            ["warehouse"] = horizon.Periods[0].HasWarehouse ? horizon.Opening.Warehouse : null,
            ["stores"] = new JsonArray([.. horizon.Periods[0].Stores.Zip(horizon.Opening.Stores, (store, units) => new JsonObject { ["id"] = store.Id, ["units"] = units })]),
        };
        json["periods"] = new JsonArray([.. result.Periods.Select((levels, period) => WritePeriod(period, horizon.Periods[period], levels))]);
        return json;
    }

    private static (JsonFields Fields, string Id, LocationTerms Terms, DemandByPeriod Demand) ReadStore(JsonField field)
    {
        var fields = field.Fields(["id", .. GivenTerms.FieldNames, "demand", OpeningField]);
        return (fields, fields["id"].Id(), GivenTerms.Read(fields).ForStore(field.Path), new DemandByPeriod(fields["demand"]));
    }

    /// <exception cref="InvalidInputException">Only some locations have one: the others' could be meant as 0 or as the usual amount.</exception>
    private static OpeningStock? ReadOpening(IReadOnlyList<JsonFields> locations)
    {
        if (!locations.Any(location => location.Has(OpeningField)))
            return null;

        int[] units = [.. locations.Select(location => location.Optional(OpeningField)?.WholeNumber() ?? throw location.Missing(OpeningField, "Give it for every location, or for none."))];
        return new OpeningStock(units[0], units[1..]);
    }

    private static JsonObject WritePeriod(int period, Network network, PeriodLevels levels) => new()
    {
        ["period"] = period + 1,
        ["warehouse"] = network.HasWarehouse ? WithLevels([], levels.Warehouse) : null,
        ["stores"] = new JsonArray(
            [.. network.Stores.Zip(levels.Stores, (store, pair) => WithLevels(new JsonObject { ["id"] = store.Id, ["meanDemand"] = store.Demand.Mean }, pair))]),
    };

    private static JsonObject WithLevels(JsonObject json, Levels? levels)
    {
        (json["reorderPoint"], json["orderUpTo"]) = (levels?.ReorderPoint, levels?.OrderUpTo);
        return json;
    }
}
