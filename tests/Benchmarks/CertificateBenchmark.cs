using SupplyChain.Inventory.Tests.Examples;

namespace SupplyChain.Benchmarks;

/// <summary>Every reference network through the command, from a cold start, with the policy priced again by the C++ simulator.</summary>
internal sealed class CertificateBenchmark : IBenchmark
{
    public string Name => "certificates";

    public async Task<string> RunAsync()
    {
        var rows = new List<Row>();
        foreach (var name in ReferenceNetwork.Names)
            rows.Add(await MeasureAsync(new ReferenceNetwork(name)));

        return Markdown.Table(
            ["network", "textbook", "our cost", "saving", "Lagrangian", "induced penalty", "best bound", "gap", "gap, by need", "against best known", "seconds"],
            [
                .. rows.Select(row => new[]
                {
                    row.Reference.Name, $"{row.Textbook:N2}", $"{row.Cost:N2}", $"{row.Saving:0.0%}", $"{row.Lagrangian:N2}", $"{row.InducedPenalty:N2}",
                    $"{row.Bound:N2}", $"{row.Gap:0.00%}", $"{row.GapByNeed:0.00%}", $"{row.OverKnown:+0.00%;−0.00%;0.00%}", $"{row.Seconds:0.00}",
                }),
                Mean("classic", [.. rows.Where(row => row.Reference.IsClassic)]),
                Mean("others", [.. rows.Where(row => !row.Reference.IsClassic)]),
            ]);
    }

    private static string[] Mean(string group, List<Row> rows) =>
    [
        $"**mean, {group}**", "", "", $"**{rows.Average(row => row.Saving):0.0%}**", "", "", "", $"**{rows.Average(row => row.Gap):0.00%}**",
        $"**{rows.Average(row => row.GapByNeed):0.00%}**", $"{rows.Average(row => row.OverKnown):+0.00%;−0.00%;0.00%}", $"{rows.Average(row => row.Seconds):0.00}",
    ];

    private static async Task<Row> MeasureAsync(ReferenceNetwork reference)
    {
        var result = (await Command.SupplychainAsync("optimize", reference.NetworkFile)).Json;
        var byNeed = (await Command.SupplychainAsync("optimize", reference.NetworkFile, "--rationing", "by-need")).Json;
        var bounds = (await Command.SupplychainAsync("bound", reference.NetworkFile)).Json["bounds"]!;
        var policyFile = Path.GetTempFileName();
        await File.WriteAllTextAsync(policyFile, result.ToJsonString());
        var independent = await Command.BaselineAsync("cost", reference.NetworkFile, policyFile);
        File.Delete(policyFile);

        return new Row(
            reference,
            (double)result["textbook"]!["cost"]!["mean"]!,
            (double)result["cost"]!["mean"]!,
            (double)result["saving"]!,
            (double)bounds["lagrangian"]!,
            (double)bounds["inducedPenalty"]!,
            (double)result["lowerBound"]!,
            (double)result["gap"]!,
            (double)byNeed["gap"]!,
            (double)independent["mean"]! / reference.BestCost.Mean - 1,
            (double)result["seconds"]!);
    }

    private sealed record Row(
        ReferenceNetwork Reference, double Textbook, double Cost, double Saving, double Lagrangian, double InducedPenalty, double Bound,
        double Gap, double GapByNeed, double OverKnown, double Seconds);
}
