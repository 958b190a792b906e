using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Files.Tests.Json;

public class RoundTripTests
{
    private const string EveryField = """
        { "costBasis": "local", "correlation": 0.25, "lostSales": true,
          "warehouse": { "leadTime": 0, "orderCost": 0, "holdingCost": 0.1, "unitCost": 2, "casePack": 48,
            "minimumOrder": 96,
            "leadTimeProbabilities": [0.7, 0, 0.3], "orderDays": { "cycle": 7, "days": [0, 3] }, "unitSize": 0.25,
            "joint": { "interval": 14, "surcharge": 0, "boundShare": 1.5 } },
          "stores": [
            { "id": "007", "leadTime": 1, "orderCost": 1, "holdingCost": 0.2, "fillRateTarget": 0.95,
              "leadTimePart": 0.286, "capacity": 40,
              "demand": { "type": "table", "probabilities": [0.25, 0, 0.75] } },
            { "id": "<b>", "leadTime": 1, "orderCost": 1, "holdingCost": 0.2, "backorderCost": 0,
              "demand": { "type": "negativeBinomial", "mean": 2, "sd": 3 } } ] }
        """;

    [Fact]
    public void A_network_with_every_field_is_written_as_it_was_read() =>
        AssertSame(EveryField, NetworkJson.Write(JsonInput.Parse(EveryField, NetworkJson.Read)));

    [Theory]
    [InlineData("\"leadTimeProbabilities\": [0, 0.2, 0.8]", 2, 1.8, 0.16)]
    [InlineData("\"leadTime\": 3, \"leadTimeSd\": 1.5", 3, 3, 2.25)]
    public void A_random_lead_time_is_written_as_its_probabilities(string given, int quoted, double mean, double variance)
    {
        var network = EveryField.Replace("\"<b>\", \"leadTime\": 1", $"\"<b>\", {given}", StringComparison.Ordinal);
        var store = NetworkJson.Write(JsonInput.Parse(network, NetworkJson.Read))["stores"]![1]!;
        var chances = store["leadTimeProbabilities"]!.AsArray().Select(chance => (double)chance!).Index().ToList();
        Assert.Equal(quoted, (int)store["leadTime"]!);
        Assert.Equal(mean, chances.Sum(lead => lead.Index * lead.Item), 0.01);
        Assert.Equal(variance, chances.Sum(lead => Math.Pow(lead.Index - mean, 2) * lead.Item), 0.01);
    }

    [Fact]
    public void A_stored_result_keeps_its_part_in_a_supplier_s_certificate()
    {
        var joint = new JointFigures(new(5, 0.1), 6, 1, 0.25, 0.2, new OrderDays(7, [0, 3]), null, 2);
        var stored = JsonSerializer.Serialize(SamplePlan.Of().Result with { Joint = joint }, PlatformJson.Options);
        Assert.Equal(joint, JsonSerializer.Deserialize<PlanResult>(stored, PlatformJson.Options)!.Joint);
    }

    [Theory]
    [InlineData("classic-1")]
    [InlineData("retail-5")]
    [InlineData("serial")]
    public void A_reference_network_and_its_known_policy_are_read(string name)
    {
        var path = Repository.PathOf($"tests/Reference/networks/{name}.json");
        var known = JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(path, "known.json")))!["policy"]!;
        var network = NetworkJson.ReadFile(path);
        var policy = PolicyJson.Write(PolicyJson.ReadFile(Path.ChangeExtension(path, "known.json"), network));

        var stores = JsonNode.Parse(File.ReadAllText(path))!["stores"]!.AsArray();
        Assert.Equal(stores.Select(store => (double)store!["demand"]!["mean"]!), network.Stores.Select(store => store.Demand.Mean));
        Assert.True(policy.Remove("rationing"));
        AssertSame(known.ToJsonString(), policy);
    }

    [Fact]
    public void A_policy_remembers_which_pairs_were_overridden()
    {
        const string Marked = """
            { "warehouse": { "reorderPoint": 5, "orderUpTo": 9, "overridden": true }, "rationing": "proportional",
              "stores": [ { "id": "warehouse", "reorderPoint": 1, "orderUpTo": 2 },
                          { "id": "B", "reorderPoint": 1, "orderUpTo": 3, "overridden": true } ] }
            """;

        var policy = JsonInput.Parse(Marked, PolicyJson.Read);

        Assert.Equal([null, "B"], policy.Overridden);
        AssertSame(Marked, PolicyJson.Write(policy));
    }

    [Fact]
    public void A_result_has_the_fixed_names_and_holds_a_readable_policy()
    {
        var result = SamplePlan.Of().Result;
        var json = JsonNode.Parse(ResultJson.Write(result, 0.4).ToJsonString())!;

        AssertSame("""{"mean": 22, "halfWidth95": 0.5}""", json["cost"]!);
        Assert.Equal(20, (double)json["lowerBound"]!);
        Assert.Equal(0.1, (double)json["gap"]!, 12);
        Assert.Equal(0.12, (double)json["saving"]!, 12);
        Assert.Equal(25, (double)json["textbook"]!["cost"]!["mean"]!);
        Assert.Equal(0.4, (double)json["seconds"]!);
        Assert.Equal([10.0, 5, 7], json["locations"]!.AsArray().Select(location => (double)location!["cost"]!));
        Assert.Equal(result.Policy, JsonInput.Parse(json.ToJsonString(), PolicyJson.Read));
    }

    [Fact]
    public void Messages_carry_the_planning_types_unchanged()
    {
        var result = SamplePlan.Of().Result;
        var byNeed = new Policy(result.Policy.Warehouse, result.Policy.Stores, Rationing.ByNeed);
        var sent = new Message(
            JsonInput.Parse(EveryField, NetworkJson.Read),
            new BoundResult(20, new Dictionary<string, double> { ["inducedPenalty"] = 20 }, null, [byNeed]),
            new Proposal(byNeed, result.Policy),
            result with { InForce = result.Textbook });

        var received = JsonSerializer.Deserialize<Message>(JsonSerializer.Serialize(sent, PlatformJson.Options), PlatformJson.Options)!;

        AssertSame(EveryField, NetworkJson.Write(received.Network));
        Assert.Equal(sent.Bound.Bounds, received.Bound.Bounds);
        Assert.Equal([byNeed], received.Bound.StartingPolicies);
        Assert.Equal(sent.Proposal, received.Proposal);
        AssertSame(ResultJson.Write(sent.Result, 0).ToJsonString(), ResultJson.Write(received.Result, 0));
    }

    private static void AssertSame(string expected, JsonNode actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), JsonNode.Parse(actual.ToJsonString())), actual.ToJsonString());

    private sealed record Message(Network Network, BoundResult Bound, Proposal Proposal, PlanResult Result);
}
