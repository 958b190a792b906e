namespace SupplyChain.Services.Tests.Harness;

internal static class Samples
{
    /// <summary>One store, <c>A</c>, which is quick to plan.</summary>
    public static JsonNode Network(double mean = 20) => JsonNode.Parse($$"""
        { "warehouse": { "leadTime": 1, "orderCost": 10, "holdingCost": 0.1 },
          "stores": [ { "id": "A", "leadTime": 1, "orderCost": 2, "holdingCost": 0.2, "backorderCost": 4, "demand": { "type": "poisson", "mean": {{mean}} } } ] }
        """)!;

    /// <summary>Sales in store <c>A</c> over consecutive numbered periods.</summary>
    public static JsonNode Update(string product, string eventId, int firstPeriod, params double[] units) => new JsonObject
    {
        ["eventId"] = eventId,
        ["product"] = product,
        ["observations"] = new JsonArray([.. units.Select((sold, i) => new JsonObject { ["store"] = "A", ["period"] = firstPeriod + i, ["units"] = sold })]),
    };

    public static JsonNode Example(string name) => JsonNode.Parse(File.ReadAllText(Repository.PathOf($"examples/{name}")))!;

    public static MultipartFormDataContent Form(params (string Part, string Text)[] files)
    {
        var form = new MultipartFormDataContent();
        foreach (var (part, text) in files)
            form.Add(new StringContent(text), part, $"{part}.txt");
        return form;
    }

    /// <summary>What a command of the same build prints with <c>--json</c>.</summary>
    public static JsonNode Command(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        var exitCode = Cli.Shell.CommandLine.Run([.. arguments, "--json"], new(output, isTerminal: false), new(errors, isTerminal: false), CancellationToken.None);
        Assert.True(exitCode == 0, errors.ToString());
        return JsonNode.Parse(output.ToString())!;
    }
}
