using System.Text.RegularExpressions;
using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Cli.Tests;

public class ShellTests
{
    private static readonly string Network = Repository.PathOf("examples/network.json");

    [Fact]
    public void Every_command_is_in_the_help_and_the_manual_and_has_help_of_its_own()
    {
        var help = Supplychain.Run().Succeeded();
        var commands = Regex.Matches(help[help.IndexOf("Commands:", StringComparison.Ordinal)..], @"^  (\w+)", RegexOptions.Multiline)
            .Select(match => match.Groups[1].Value).ToHashSet();
        Assert.Superset(new HashSet<string> { "optimize", "simulate", "bound", "plan", "bench", "orders", "export" }, commands);
        var manual = File.ReadAllText(Repository.PathOf("docs/command-line.md"));
        Assert.All(commands, command => Assert.Contains($"`{command}", manual));
        Assert.All(commands, command => Assert.Contains($"supplychain {command}", Supplychain.Run(command, "--help").Succeeded()));
    }

    [Theory]
    [InlineData("optimise n.json", "Did you mean \"optimize\"?")]
    [InlineData("--json", "command")]
    [InlineData("optimize", "NETWORK is missing")]
    [InlineData("optimize a.json b.json", "b.json")]
    [InlineData("optimize --sede 3 n.json", "Did you mean \"--seed\"?")]
    [InlineData("optimize --jsn", "Did you mean \"--json\"?")]
    [InlineData("optimize n.json --seed x", "--seed: must be a whole number")]
    [InlineData("optimize n.json --seed", "--seed")]
    [InlineData("optimize n.json --threads 0", "--threads: must be a whole number from 1 to 1024")]
    [InlineData("optimize n.json --effort NaN", "--effort: must be a number from 0.05 to 100")]
    [InlineData("optimize n.json --effort 1,5", "--effort")]
    [InlineData("optimize n.json --rationing fair", "proportional or by-need")]
    [InlineData("optimize n.json --as-published", "need --method branch-and-bound")]
    [InlineData("optimize n.json --time-limit -1", "--time-limit")]
    [InlineData("simulate n.json", "--policy")]
    [InlineData("bound no-such.json", "no-such.json: there is no such file")]
    [InlineData("bound .", "is a folder")]
    [InlineData("bench --policy p.json", "--network")]
    public void Wrong_usage_is_bad_input(string arguments, string message) => Supplychain.Run(arguments.Split(' ')).Refused(message);

    [Fact]
    public void An_interrupted_command_says_so_and_prints_no_answer()
    {
        var outcome = Supplychain.Run(["optimize", Network, "--json"], new CancellationToken(canceled: true));
        Assert.Equal(new Outcome(1, "", "Stopped.\n"), outcome);
    }

    [Fact]
    public void Ids_are_neither_markup_nor_control_codes()
    {
        using var scratch = new Scratch();
        var network = File.ReadAllText(Network).Replace("Harbour", "[red]x[/]").Replace("Market", @"\u001b[2J\u202e\n");
        var output = Supplychain.Run("optimize", scratch.Write("n.json", network), "--effort", "0.05").Succeeded();
        Assert.Contains("[red]x[/]", output);
        Assert.Contains(@"\u001b[2J\u202e\u000a", output);

        var twice = Supplychain.Run("bound", scratch.Write("n.json", network.Replace("Airport", @"\u001b[2J\u202e\n")));
        twice.Refused(@"\u001b[2J");
        Assert.DoesNotContain('\e', twice.Errors);
    }

    [Fact]
    public void A_piped_table_keeps_each_row_on_one_line()
    {
        using var text = new StringWriter();
        var id = string.Join(' ', Enumerable.Repeat("long name", 40));
        new Page(text).Table(["store", "units"], [[id, "12"]]);
        Assert.Matches($@"{id} \| +12", text.ToString());
    }

    [Theory]
    [InlineData(1194.049, 0.4, "1,194.05 ± 0.40")]
    [InlineData(0.8196, 0.0012, "0.820 ± 0.001")]
    [InlineData(0.00123, 0.00002, "0.00123 ± 0.00002")]
    [InlineData(-1e-12, 0, "0.00 ± 0.00")]
    public void Small_costs_keep_their_digits(double mean, double error, string expected) => Assert.Equal(expected, Figures.WithError(new Estimate(mean, error)));
}
