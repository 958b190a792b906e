using System.Text.RegularExpressions;

namespace SupplyChain.Cli.Tests;

public sealed partial class SeasonCommandTests : IDisposable
{
    private static readonly string Example = Repository.PathOf("examples/season.json");
    private static readonly string Independent = Repository.PathOf("tests/Reference/seasons/independent.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_first_order_has_its_fixed_fields()
    {
        var json = Supplychain.Json("season", Independent);

        Assert.Equal(1102, (double)json["firstOrder"]!["premium"]!, 1.0);
        Assert.Equal(75411.5, (double)json["expectedProfit"]!, 1.0);
        Assert.Equal(1509.55, (double)json["singleOrder"]!["order"]!["standard"]!, 0.01);
        Assert.Equal(72921.5, (double)json["singleOrder"]!["expectedProfit"]!, 1.0);
        Assert.Equal(2490, (double)json["valueOfInformation"]!, 1.0);
        Assert.Equal(75411.5, (double)json["simulation"]!["profit"]!["mean"]!, 500.0);
    }

    [Fact]
    public void The_second_order_has_its_fixed_fields()
    {
        var update = scratch.Write("update.json", """
            {"ordered": {"premium": 1102, "standard": 1482}, "mean": {"premium": 1264, "standard": 1052}, "sd": {"premium": 139.1, "standard": 202.4}}
            """);

        var json = Supplychain.Json("season", Independent, "--update", update);

        Assert.Equal(1300.53, (double)json["finalQuantity"]!["premium"]!, 0.1);
        Assert.Equal(198.53, (double)json["buy"]!["premium"]!, 0.1);
        Assert.Equal(318.96, (double)json["return"]!["standard"]!, 0.1);
        Assert.Equal(70076, (double)json["expectedProfit"]!, 2.0);
        Assert.Equal("buy premium, return standard", (string?)json["region"]);
    }

    [Fact]
    public void The_docs_show_what_the_command_prints()
    {
        var sessions = Session().Matches(File.ReadAllText(Repository.PathOf("docs/seasons.md")));

        Assert.Equal(2, sessions.Count);
        Assert.All(sessions, session => Assert.Equal(
            session.Groups["output"].Value,
            Supplychain.Run([.. session.Groups["args"].Value.Split(' ').Select(word => word.EndsWith(".json", StringComparison.Ordinal) ? Repository.PathOf(word) : word)]).Succeeded()));
    }

    [Fact]
    public void A_warning_goes_to_standard_error()
    {
        var outcome = Supplychain.Run("season", Changed("\"sd\": 200", "\"sd\": 900"), "--json");

        Assert.StartsWith("{", outcome.Succeeded());
        Assert.Contains("of premium demand below 0", outcome.Errors);
    }

    [Fact]
    public void Prices_with_no_best_order_are_refused() =>
        Supplychain.Run("season", Changed("112", "131")).Refused("season.json", "premium.firstCost >= premium.returnPrice", "130 and 131", "unbounded");

    [Fact]
    public void A_second_order_needs_the_first_from_either_file()
    {
        var update = scratch.Write("update.json", """{"signals": []}""");
        var placed = Changed("0.6", """0.6, "ordered": {"premium": 7, "standard": 9}""");

        Supplychain.Run("season", Example, "--update", update).Refused("update.json", "ordered: is missing");
        Assert.Equal(7, (double)Supplychain.Json("season", placed, "--update", update)["ordered"]!["premium"]!);
    }

    [GeneratedRegex(@"```console\n\$ supplychain (?<args>.*)\n(?<output>[^`]*)```")]
    private static partial Regex Session();

    private string Changed(string from, string to) => scratch.Write("season.json", File.ReadAllText(Example).Replace(from, to));
}
