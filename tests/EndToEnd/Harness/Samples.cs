using System.Text.Json.Nodes;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>Definitions of products and seasons.</summary>
public static class Samples
{
    /// <summary>A product that is quick to plan, with Poisson demand of these means in the stores S1, S2 and so on.</summary>
    public static JsonObject Network(params IEnumerable<double> means) => new()
    {
        ["warehouse"] = new JsonObject { ["leadTime"] = 1, ["orderCost"] = 10, ["holdingCost"] = 0.5 },
        ["stores"] = new JsonArray([.. means.Select((mean, index) => new JsonObject
        {
            ["id"] = $"S{index + 1}",
            ["leadTime"] = 1,
            ["orderCost"] = 2,
            ["holdingCost"] = 1,
            ["backorderCost"] = 9,
            ["demand"] = new JsonObject { ["type"] = "poisson", ["mean"] = mean },
        })]),
    };

    /// <summary>A JSON file of the checkout.</summary>
    public static JsonNode Read(string path) => JsonNode.Parse(File.ReadAllText(Repository.PathOf(path)))!;
}
