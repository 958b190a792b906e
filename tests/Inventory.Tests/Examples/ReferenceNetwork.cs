using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Tests.Examples;

/// <summary>A network from tests/Reference, with the values that an independent program computed for it.</summary>
internal sealed class ReferenceNetwork(string name)
{
    private readonly JsonNode known = JsonNode.Parse(File.ReadAllText(PathOf($"{name}.known.json")))!;

    public static IReadOnlyList<string> Names { get; } =
    [
        .. Directory.EnumerateFiles(PathOf(""), "*.known.json")
            .Select(path => Path.GetFileName(path)[..^".known.json".Length])
            .Order(StringComparer.Ordinal),
    ];

    public string Name => name;

    public bool IsClassic => name.StartsWith("classic", StringComparison.Ordinal);

    public string NetworkFile => PathOf($"{name}.json");

    public string KnownFile => PathOf($"{name}.known.json");

    public Network Network => field ??= NetworkJson.ReadFile(NetworkFile);

    public Policy BestPolicy => PolicyJson.ReadFile(KnownFile);

    public Estimate BestCost => Estimate(known["cost"]!);

    public Policy TextbookPolicy => JsonInput.Parse(known["textbook"]!["policy"]!.ToJsonString(), PolicyJson.Read);

    public Estimate TextbookCost => Estimate(known["textbook"]!["cost"]!);

    public IReadOnlyDictionary<string, double> Bounds => known["lowerBounds"]!.AsObject().ToDictionary(bound => bound.Key, bound => (double)bound.Value!);

    private static Estimate Estimate(JsonNode cost) => new((double)cost["mean"]!, (double)cost["halfWidth95"]!);

    private static string PathOf(string file) => Repository.PathOf(Path.Combine("tests/Reference/networks", file));
}
