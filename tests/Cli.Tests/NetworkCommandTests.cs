using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

public sealed class NetworkCommandTests : IDisposable
{
    private static readonly string Serial = Repository.PathOf("tests/Reference/networks/serial.json");
    private static readonly string KnownPath = Path.ChangeExtension(Serial, "known.json");
    private static readonly JsonNode Known = JsonNode.Parse(File.ReadAllText(KnownPath))!;
    private static readonly double KnownCost = (double)Known["cost"]!["mean"]!;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Simulate_prices_the_known_policy_at_its_known_cost()
    {
        var report = Supplychain.Json("simulate", Serial, "--policy", KnownPath);
        var cost = (double)report["cost"]!["mean"]!;
        Assert.Equal(KnownCost, cost, (double)Known["cost"]!["halfWidth95"]! + (double)report["cost"]!["halfWidth95"]!);
        Assert.Equal(cost, report["costSplit"]!.AsObject().Sum(part => (double)part.Value!), 1e-6);
        Assert.Equal(["warehouse", "S1"], report["locations"]!.AsArray().Select(location => (string)location!["id"]!));
        Assert.Contains($"{cost:0.00} ±", Supplychain.Run("simulate", Serial, "--policy", KnownPath).Succeeded());
    }

    [Fact]
    public void A_plan_that_gives_up_on_the_product_says_so()
    {
        var network = JsonNode.Parse(File.ReadAllText(Serial))!;
        network["lostSales"] = true;
        network["stores"]![0]!["backorderCost"] = 0.2;
        Assert.Contains("running short is cheaper", Supplychain.Run("optimize", scratch.Write("cheap.json", network.ToJsonString())).Succeeded());
    }

    [Fact]
    public void Bound_lies_between_the_known_bound_and_the_known_cost()
    {
        var bound = Supplychain.Json("bound", Serial);
        Assert.InRange((double)bound["lowerBound"]!, 0.999 * (double)Known["lowerBounds"]!["inducedPenalty"]!, KnownCost);
        Assert.InRange((double)bound["bounds"]!["lagrangian"]!, 0, (double)bound["bounds"]!["inducedPenalty"]!);
        Assert.Contains($"less than {(double)bound["lowerBound"]!:0.00}", Supplychain.Run("bound", Serial).Succeeded());
    }

    [Fact]
    public void Optimize_gives_a_result_that_simulate_and_a_warm_start_take()
    {
        var result = Supplychain.Json("optimize", Serial);
        Assert.InRange((double)result["cost"]!["mean"]!, (double)result["lowerBound"]!, 1.01 * KnownCost);

        var saved = scratch.Write("result.json", result.ToJsonString());
        Assert.Equal(KnownCost, (double)Supplychain.Json("simulate", Serial, "--policy", saved)["cost"]!["mean"]!, 0.01 * KnownCost);
        Assert.True(JsonNode.DeepEquals(result["policy"], Supplychain.Json("optimize", Serial, "--from", saved)["inForce"]!["policy"]));
    }

    [Fact]
    public void The_seed_chooses_the_answer_and_the_threads_do_not()
    {
        static string Optimize(string seed, string threads) =>
            Supplychain.Run("optimize", Repository.PathOf("examples/network.json"), "--effort", "0.1", "--seed", seed, "--threads", threads).Succeeded();

        Assert.Equal(Optimize("7", "1"), Optimize("7", "3"));
        Assert.NotEqual(Optimize("7", "1"), Optimize("8", "1"));
    }

    [Fact]
    public void A_tree_search_that_finishes_says_so_and_one_cut_short_still_gives_a_policy()
    {
        var tiny = scratch.Write("tiny.json", """
            { "warehouse": { "leadTime": 1, "orderCost": 2, "holdingCost": 1 },
              "stores": [ { "id": "A", "leadTime": 0, "orderCost": 1, "holdingCost": 2, "backorderCost": 5, "demand": { "type": "table", "probabilities": [0.5, 0.5] } } ] }
            """);
        var search = Supplychain.Json("optimize", tiny, "--method", "branch-and-bound", "--pruning", "proven-only", "--effort", "0.1")["search"]!;
        Assert.True((bool)search["finished"]!);
        Assert.Equal((long)search["pruned"]!, (long)search["prunedByProof"]!);
        Assert.Equal(["warehouse", "A"], search["ranges"]!.AsArray().Select(range => (string)range!["id"]!));

        var page = Supplychain.Run("optimize", Serial, "--method", "branch-and-bound", "--as-published", "--time-limit", "0").Succeeded();
        Assert.All(["ran out of time", "Not proven", "Saving     0.0%"], part => Assert.Contains(part, page));
    }

    [Fact]
    public void The_rationing_rule_is_stated_in_the_result() => Assert.Equal(
        "byNeed",
        (string)Supplychain.Json("optimize", Serial, "--rationing", "by-need", "--effort", "0.1")["policy"]!["rationing"]!);

    [Fact]
    public void Where_no_bound_is_valid_there_is_no_gap_and_a_reason()
    {
        var network = JsonNode.Parse(File.ReadAllText(Serial))!;
        network["lostSales"] = true;
        var path = scratch.Write("lost.json", network.ToJsonString());

        var result = Supplychain.Json("optimize", path, "--effort", "0.1");
        Assert.Null(result["gap"]);
        Assert.Null(result["lowerBound"]);
        Assert.Contains((string)result["noBoundReason"]!, Supplychain.Run("bound", path).Succeeded());
    }

    [Fact]
    public void Bench_reports_a_speed() =>
        Assert.True((double)Supplychain.Json("bench", "--network", Serial, "--policy", KnownPath)["simulator"]!["facilityPeriodsPerSecond"]! > 0);
}
