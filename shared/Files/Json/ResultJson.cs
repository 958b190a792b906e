using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Files.Json;

/// <summary>Results as users and their programs get them. Each is an object to which the caller may add fields.</summary>
public static class ResultJson
{
    /// <summary>A policy with its certificate.</summary>
    /// <param name="seconds">How long the work took, as the caller timed it.</param>
    public static JsonObject Write(PlanResult result, double seconds)
    {
        var json = new JsonObject
        {
            ["policy"] = PolicyJson.Write(result.Policy),
            ["cost"] = Write(result.Cost),
            ["lowerBound"] = result.LowerBound,
            ["gap"] = result.Gap,
        };
        if (result.NoBoundReason is not null)
            json["noBoundReason"] = result.NoBoundReason;
        json["textbook"] = Write(result.Textbook);
        json["saving"] = result.Saving;
        if (result.InForce is not null)
            json["inForce"] = Write(result.InForce);
        if (result.Search is not null)
            json["search"] = Write(result.Search, result.Report);
        if (result.Joint is not null)
            json["joint"] = JsonSerializer.SerializeToNode(result.Joint, PlatformJson.Options);
        json["seconds"] = Math.Round(seconds, 3);
        if (result.Pairs.Count > 0)
            json["pairs"] = Write(result.Pairs);
        return WithFigures(json, result.Report);
    }

    /// <summary>A policy's cost, with its split, fill rate and stock by location.</summary>
    public static JsonObject Write(SimulationReport report) => WithFigures(new JsonObject { ["cost"] = Write(report.Cost) }, report);

    public static JsonObject Write(BoundResult bound)
    {
        var json = new JsonObject
        {
            ["lowerBound"] = bound.LowerBound,
            ["bounds"] = new JsonObject(bound.Bounds.Select(named => KeyValuePair.Create(named.Key, (JsonNode?)named.Value))),
        };
        if (bound.NoBoundReason is not null)
            json["noBoundReason"] = bound.NoBoundReason;
        return json;
    }

    public static JsonArray Write(IEnumerable<StorePair> pairs) =>
        new(
        [
            .. pairs.Select(
                pair =>
                    new JsonObject { ["id"] = pair.Id, ["topsUp"] = pair.TopsUp, ["standsAlone"] = pair.StandsAlone }),
        ]);

    public static JsonObject Write(Estimate estimate) => new() { ["mean"] = estimate.Mean, ["halfWidth95"] = estimate.HalfWidth95 };

    public static JsonObject Write(CostSplit split) =>
        new() { ["holding"] = split.Holding, ["shortage"] = split.Shortage, ["ordering"] = split.Ordering, ["purchase"] = split.Purchase };

    private static JsonObject Write(Alternative alternative) => new()
    {
        ["policy"] = PolicyJson.Write(alternative.Policy),
        ["cost"] = Write(alternative.Cost),
        ["fillRate"] = alternative.FillRate,
        ["extraCost"] = Write(alternative.ExtraCost),
    };

    private static JsonObject Write(TreeSearchReport search, SimulationReport report) => new()
    {
        ["nodes"] = search.Nodes,
        ["pruned"] = search.Pruned,
        ["finished"] = search.Finished,
        ["prunedByProof"] = search.PrunedByProof,
        ["prunedByHeuristic"] = search.PrunedByHeuristic,
        ["simulated"] = search.Simulated,
        ["warehouseRangeProven"] = search.WarehouseRangeProven,
        ["ranges"] = new JsonArray([.. report.Stores.Prepend(report.Warehouse).Zip(search.Lowest, search.Highest).Select(range => new JsonObject
        {
            ["id"] = range.First.Id,
            ["reorderPoint"] = new JsonArray(range.Second.ReorderPoint, range.Third.ReorderPoint),
            ["orderUpTo"] = new JsonArray(range.Second.OrderUpTo, range.Third.OrderUpTo),
        })]),
    };

    private static JsonObject WithFigures(JsonObject json, SimulationReport report)
    {
        json["fillRate"] = report.FillRate;
        json["costSplit"] = Write(report.CostSplit);
        json["locations"] = new JsonArray([.. report.Locations().Select(WriteLocation)]);
        return json;
    }

    private static JsonObject WriteLocation(LocationReport location) => new()
    {
        ["id"] = location.Id,
        ["cost"] = location.CostSplit.Total,
        ["costSplit"] = Write(location.CostSplit),
        ["fillRate"] = location.FillRate,
        ["onHand"] = location.OnHand,
        ["backorders"] = location.Backorders,
        ["orders"] = location.Orders,
    };
}
