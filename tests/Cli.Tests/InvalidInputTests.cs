namespace SupplyChain.Cli.Tests;

/// <summary>Each case is a valid file with one piece of text replaced. It must exit 2 and name the file, the field and the cause.</summary>
public sealed class InvalidInputTests : IDisposable
{
    private const string Network = """
        { "warehouse": { "leadTime": 2, "orderCost": 50, "holdingCost": 0.1 },
          "stores": [
            { "id": "A", "leadTime": 1, "orderCost": 5, "holdingCost": 0.2, "backorderCost": 4, "demand": { "type": "normal", "mean": 9, "sd": 3 } },
            { "id": "B", "leadTime": 0, "orderCost": 0, "holdingCost": 0.3, "backorderCost": 6, "demand": { "type": "table", "probabilities": [0.5, 0.5] } } ] }
        """;

    private const string Policy = """
        { "warehouse": { "reorderPoint": 40, "orderUpTo": 140 },
          "stores": [ { "id": "A", "reorderPoint": 20, "orderUpTo": 45 }, { "id": "B", "reorderPoint": 0, "orderUpTo": 1 } ] }
        """;

    private const string Settings = """
        { "warehouse": { "leadTime": 2, "orderCost": 50, "holdingCost": 0.1 },
          "stores": { "leadTime": 1, "orderCost": 5, "holdingCost": 0.2, "backorderCost": 4 },
          "overrides": [ { "store": "Market", "leadTime": 3 } ] }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_files_that_the_cases_start_from_are_valid()
    {
        Supplychain.Run("simulate", scratch.Write("n.json", Network), "--policy", scratch.Write("p.json", Policy), "--periods", "100").Succeeded();
        Supplychain.Run(Plan(scratch.Write("s.json", Settings))).Succeeded();
    }

    [Theory]
    [InlineData("\"orderCost\": 50", "\"orderCost\": -50", "warehouse.orderCost", "must not be negative")]
    [InlineData("\"holdingCost\": 0.3", "\"holdingCost\": -0.3", "stores[1].holdingCost", "must not be negative")]
    [InlineData("\"backorderCost\": 4", "\"backorderCost\": -4", "stores[0].backorderCost", "must not be negative")]
    [InlineData("\"mean\": 9", "\"mean\": NaN", "stores[0].demand.mean", "finite number")]
    [InlineData("\"mean\": 9", "\"mean\": \"NaN\"", "stores[0].demand.mean", "must be a number")]
    [InlineData("\"mean\": 9", "\"mean\": 1e999", "stores[0].demand.mean", "finite number")]
    [InlineData("\"mean\": 9", "\"mean\": null", "stores[0].demand.mean", "is null")]
    [InlineData("\"mean\": 9,", "", "stores[0].demand.mean", "is missing")]
    [InlineData("\"backorderCost\": 4,", "", "stores[0].backorderCost", "is missing")]
    [InlineData("\"holdingCost\": 0.2", "\"holdngCost\": 0.2", "stores[0].holdngCost", "Did you mean \"holdingCost\"?")]
    [InlineData("\"leadTime\": 2", "\"lead_time\": 2", "warehouse.lead_time", "Did you mean \"leadTime\"?")]
    [InlineData("\"leadTime\": 2", "\"leadTime\": 2, \"leadTime\": 3", "warehouse.leadTime", "twice")]
    [InlineData("\"leadTime\": 2", "\"leadTime\": 1.5", "warehouse.leadTime", "whole number")]
    [InlineData("\"normal\"", "\"nromal\"", "stores[0].demand.type", "Did you mean \"normal\"?")]
    [InlineData("\"normal\"", "\"poisson\"", "stores[0].demand.sd", "does not apply")]
    [InlineData("\"normal\"", "\"negativeBinomial\"", "stores[0].demand.sd", "square root of the mean")]
    [InlineData("\"id\": \"B\"", "\"id\": \"A\"", "stores[1].id", "duplicate")]
    [InlineData("[0.5, 0.5]", "[0.5, 0.4]", "stores[1].demand.probabilities", "must sum to 1")]
    [InlineData("[0.5, 0.5]", "[1.5, -0.5]", "stores[1].demand.probabilities[0]", "from 0 to 1")]
    [InlineData("\"leadTime\": 2", "\"leadTime\": 366", "warehouse.leadTime", "at most 365")]
    [InlineData("\"leadTime\": 2", "\"leadTime\": 1e12", "warehouse.leadTime", "limit")]
    [InlineData("\"mean\": 9", "\"mean\": 1e9", "stores[0].demand.mean", "at most 10,000,000")]
    [InlineData("\"sd\": 3", "\"sd\": 1e6", "stores[0].demand.sd", "larger units")]
    [InlineData("\"backorderCost\": 4", "\"fillRateTarget\": 95", "stores[0].fillRateTarget", "0.95")]
    [InlineData("{ \"warehouse\"", "{ \"costBasis\": \"echelon\", \"warehouse\"", "warehouse.backorderCost", "is missing")]
    [InlineData("{ \"warehouse\"", "{ \"correlation\": 2, \"warehouse\"", "correlation", "at most 1")]
    [InlineData("\"sd\": 3", "\"sd\" 3", "line 3, column", "not valid JSON")]
    public void An_invalid_network_is_refused_by_every_command(string valid, string invalid, string field, string cause)
    {
        var network = scratch.Write("network.json", Replace(Network, valid, invalid));
        Supplychain.Run("optimize", network, "--json").Refused("network.json", field, cause);
        Supplychain.Run("bound", network).Refused("network.json", field, cause);
        Supplychain.Run("simulate", network, "--policy", scratch.Write("policy.json", Policy)).Refused("network.json", field, cause);
    }

    [Fact]
    public void Too_many_stores_are_refused()
    {
        var store = """{ "id": "N", "leadTime": 1, "orderCost": 5, "holdingCost": 1, "backorderCost": 4, "demand": { "type": "poisson", "mean": 1 } },""";
        var stores = string.Concat(Enumerable.Range(0, 2_000).Select(number => store.Replace("N", $"{number}")));
        Supplychain.Run("optimize", scratch.Write("network.json", Replace(Network, "\"stores\": [", "\"stores\": [" + stores))).Refused("stores", "the limit is 2,000");
    }

    [Theory]
    [InlineData("\"holdingCost\": 0.2", "\"holdingCost\": 0", "stores[0].holdingCost")]
    [InlineData("\"backorderCost\": 6", "\"backorderCost\": 0", "stores[1].backorderCost")]
    public void Costs_under_which_no_policy_is_best_are_refused(string valid, string invalid, string field) =>
        Supplychain.Run("optimize", scratch.Write("network.json", Replace(Network, valid, invalid))).Refused("network.json", field, "must be above 0");

    [Theory]
    [InlineData("\"orderUpTo\": 45", "\"orderUpTo\": 20", "stores[0].reorderPoint", "must be below orderUpTo")]
    [InlineData("\"orderUpTo\": 140", "\"orderUpTo\": 39", "warehouse.reorderPoint", "must be below orderUpTo")]
    [InlineData("\"reorderPoint\": 0", "\"reorderPoint\": null", "stores[1].reorderPoint", "is null")]
    [InlineData("\"reorderPoint\": 0", "\"reorderPoint\": 0.5", "stores[1].reorderPoint", "whole number")]
    [InlineData("\"orderUpTo\": 140", "\"orderUpTo\": 2e9", "warehouse.orderUpTo", "at most")]
    [InlineData("\"id\": \"B\"", "\"id\": \"b\"", "stores[1].id", "Did you mean \"B\"?")]
    [InlineData(", { \"id\": \"B\", \"reorderPoint\": 0, \"orderUpTo\": 1 }", "", "stores", "no levels for the network's store \"B\"")]
    public void An_invalid_policy_is_refused(string valid, string invalid, string field, string cause) => Supplychain
        .Run("simulate", scratch.Write("network.json", Network), "--policy", scratch.Write("policy.json", Replace(Policy, valid, invalid)))
        .Refused("policy.json", field, cause);

    [Theory]
    [InlineData("\"orderCost\": 50", "\"orderCost\": -50", "warehouse.orderCost", "must not be negative")]
    [InlineData("\"holdingCost\": 0.2", "\"holdingCost\": -0.2", "stores.holdingCost", "must not be negative")]
    [InlineData("\"holdingCost\": 0.2", "\"holdingCost\": NaN", "stores.holdingCost", "finite number")]
    [InlineData("\"holdingCost\": 0.2", "\"holdingCost\": null", "stores.holdingCost", "is null")]
    [InlineData("\"holdingCost\": 0.2", "\"holdingCost\": 0", "holdingCost", "must be above 0")]
    [InlineData("\"holdingCost\": 0.2,", "", "holdingCost", "is missing")]
    [InlineData("\"backorderCost\"", "\"backorderCots\"", "stores.backorderCots", "Did you mean \"backorderCost\"?")]
    [InlineData("\"overrides\"", "\"overides\"", "overides", "Did you mean \"overrides\"?")]
    [InlineData("\"leadTime\": 3", "\"leadTime\": -3", "overrides[0].leadTime", "must not be negative")]
    [InlineData("\"leadTime\": 2", "\"leadTime\": 1000", "warehouse.leadTime", "at most 365")]
    public void Invalid_settings_are_refused(string valid, string invalid, string field, string cause) =>
        Supplychain.Run(Plan(scratch.Write("settings.json", Replace(Settings, valid, invalid)))).Refused("settings.json", field, cause);

    private static string[] Plan(string settings) =>
        ["plan", Repository.PathOf("examples/sales.csv"), "--settings", settings, "--product", "hand-grinder", "--effort", "0.05", "--json"];

    private static string Replace(string text, string valid, string invalid)
    {
        Assert.Equal(2, text.Split(valid).Length);
        return text.Replace(valid, invalid);
    }
}
