using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;

namespace SupplyChain.Cli.Tests;

/// <summary>Runs the command in this process, as if its output were piped.</summary>
internal static class Supplychain
{
    public static Outcome Run(params string[] args) => Run(args, TestContext.Current.CancellationToken);

    public static Outcome Run(string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        var exitCode = CommandLine.Run(args, new Page(output), new Page(errors), cancellation);
        return new Outcome(exitCode, output.ToString(), errors.ToString());
    }

    /// <summary>Runs with <c>--json</c>, requires success, and parses all of standard output.</summary>
    public static JsonNode Json(params string[] args) => JsonNode.Parse(Run([.. args, "--json"]).Succeeded())!;
}

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    /// <summary>Requires exit 0, and returns standard output.</summary>
    public string Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit {ExitCode}: {Errors}");
        return Output;
    }

    /// <summary>Requires exit 2, nothing on standard output, and a message that holds each of the given parts.</summary>
    public void Refused(params string[] parts)
    {
        Assert.True(ExitCode == 2, $"Exit {ExitCode}: {Errors}");
        Assert.Empty(Output);
        Assert.DoesNotContain("Exception", Errors);
        Assert.All(parts, part => Assert.True(Errors.Contains(part, StringComparison.Ordinal), $"\"{part}\" is not in: {Errors}"));
    }
}
