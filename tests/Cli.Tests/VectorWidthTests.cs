using System.Diagnostics;
using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

/// <summary>The runtime fixes the vector width when it starts, so each width needs a process of its own.</summary>
public class VectorWidthTests
{
    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", "by-need")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "128", "proportional")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "128", "marginal")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "512", "proportional")]
    public async Task The_answer_is_the_same_at_any_width_and_without_vector_instructions(string variable, string value, string rationing)
    {
        string[] arguments = ["optimize", Repository.PathOf("tests/Reference/networks/classic-4.json"), "--effort", "0.1", "--rationing", rationing];
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "supplychain.dll"), .. arguments, "--json"])
        {
            RedirectStandardOutput = true,
            Environment = { [variable] = value },
        };

        using var process = Process.Start(start)!;
        var elsewhere = JsonNode.Parse(await process.StandardOutput.ReadToEndAsync())!;

        Assert.Equal(WithoutTime(Supplychain.Json(arguments)), WithoutTime(elsewhere));
    }

    private static string WithoutTime(JsonNode result)
    {
        result.AsObject().Remove("seconds");
        return result.ToJsonString();
    }
}
