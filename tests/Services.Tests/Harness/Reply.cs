namespace SupplyChain.Services.Tests.Harness;

internal sealed record Reply(HttpStatusCode Status, string? ContentType, string Text)
{
    public JsonNode Succeeded()
    {
        Assert.True(Status is HttpStatusCode.OK or HttpStatusCode.Accepted, $"{Status}: {Text}");
        return JsonNode.Parse(Text)!;
    }

    /// <summary>An RFC 9457 problem with this status, whose detail holds this text.</summary>
    public JsonNode Refused(int status, string detail = "")
    {
        Assert.True((int)Status == status, $"{Status}: {Text}");
        Assert.Equal("application/problem+json", ContentType);
        var problem = JsonNode.Parse(Text)!;
        Assert.Equal(status, (int)problem["status"]!);
        Assert.Contains(detail, (string?)problem["detail"] ?? "");
        return problem;
    }
}

internal static class JsonReading
{
    public static List<JsonNode> Items(this JsonNode? array) => [.. array!.AsArray().Select(item => item!)];

    public static List<string> Causes(this JsonNode notification) => notification["causedBy"].Items().ConvertAll(id => (string)id!);

    public static (string Type, long Version) Outcome(this JsonNode notification) => ((string)notification["type"]!, (long)notification["version"]!);
}
