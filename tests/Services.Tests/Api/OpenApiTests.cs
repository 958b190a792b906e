using System.Text.Json;

namespace SupplyChain.Services.Tests.Api;

/// <summary>Several schemas are written apart from the code that reads and writes the JSON, so real traffic is held against them.</summary>
public sealed class OpenApiTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task Real_requests_and_responses_fit_the_document()
    {
        var document = await platform.GetAsync("/openapi/v1.json");
        var faults = new List<string>();

        await SendAsync("put", "/api/products/{id}", Samples.Network(mean: 8));
        await SendAsync("put", "/api/products/{id}/options", JsonNode.Parse("""{"rationing": "proportional", "method": "search", "margin": 0.02}"""));
        await SendAsync("post", "/api/demand-updates", Samples.Update("known", "e", 1, 30, 31, 33, 29));
        await SendAsync("put", "/api/seasons/{id}", Samples.Example("season.json"));
        await SendAsync("post", "/api/season-signals", JsonNode.Parse("""{"eventId": "s", "season": "known", "standard": {"estimate": 1800, "sd": 100}}"""));
        (await platform.PostAsync("/api/demand-updates", "{}")).Refused(400);
        await platform.NamedAsync("known", "e");
        await platform.NamedAsync("known", "s");
        await SendAsync("put", "/api/products/{id}/options", JsonNode.Parse("""
            {"period": "week", "overrides": [{"store": "A", "reorderPoint": 70, "orderUpTo": 90}]}
            """));
        await SendAsync("post", "/api/sales", JsonNode.Parse("""
            {"eventId": "t", "product": "known", "lines": [{"store": "A", "time": "2024-06-05T10:31:00", "units": 2}]}
            """));
        await SendAsync("post", "/api/stock-updates", JsonNode.Parse("""
            {"eventId": "c", "product": "known", "asOf": "2024-06-10T06:00:00Z", "locations": [
              {"location": "warehouse", "onHand": 120, "openOrders": [{"units": 20, "due": "2024-06-17"}]}, {"location": "A", "onHand": 4}]}
            """));
        await platform.UploadAsync(null, ("sales", Shop.Csv(Shop.Steady("uploaded", 0, 10))), ("settings", Shop.Direct));
        var (week, drivers) =
            (Shop.Week(8), Plans.Update(null, "d", Plans.Value("fair", 3, true), Plans.Value("price", 4, 2)));
        var adjustment = new JsonObject { ["from"] = week, ["until"] = week, ["units"] = 5 };
        await SendAsync("post", "/api/driver-updates", drivers);
        await SendAsync("post", "/api/products/{id}/adjustments", adjustment);
        await SendAsync("put", "/api/products/{id}/outliers", new JsonObject { ["period"] = week, ["keep"] = true });
        await SendAsync("put", "/api/products/{id}/life-cycle", new JsonObject { ["endsOn"] = Shop.Week(30) });
        await SendAsync("put", "/api/suppliers/{id}", JsonNode.Parse("""{"orderCost": 5, "leadTimeSd": 1}"""));
        await SendAsync("put", "/api/budget", JsonNode.Parse("""{"budget": 1000}"""));
        await SendAsync("put", "/api/products/{id}/supplier", JsonNode.Parse("""{"supplier": "known"}"""));
        await SendAsync("post", "/api/products/{id}/terms", JsonNode.Parse("""{"location": "stores", "capacity": 900}"""));
        await platform.IdleAsync();
        var proposal = (await platform.GetAsync("/api/products/known/orders"))["proposal"];
        await SendAsync("post", "/api/orders/accept", JsonNode.Parse($$"""{"orders": [{"product": "known", "proposal": {{proposal}}}]}"""));
        foreach (var (path, operations) in document["paths"]!.AsObject())
        {
            if (operations!["get"] is not null && path.Split('/')[^1] is not ("notifications" or "original" or "sheet"))
                await SendAsync("get", path);
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Distinct()));

        async Task SendAsync(string method, string path, JsonNode? body = null)
        {
            var operation = document["paths"]![path]![method]!;
            if (body is not null)
                faults.AddRange(Faults(body, operation["requestBody"]!["content"]!["application/json"]!["schema"]!, document, $"request to {path}"));
            var needsFit = path.Split('/')[^1] is "forecast" or "drivers" or "adjustments" or "outliers" or "life-cycle";
            var url = path.Replace("{id}", needsFit ? "uploaded" : "known")
                .Replace("{supplier}", "known")
                .Replace("{eventId}", path.Contains("seasons") ? "s" : "e");
            var reply = await platform.SendAsync(new HttpMethod(method.ToUpperInvariant()), url, body is null ? null : new StringContent(body.ToJsonString()));
            faults.AddRange(Faults(reply.Succeeded(), operation["responses"]![$"{(int)reply.Status}"]!["content"]!["application/json"]!["schema"]!, document, path));
        }
    }

    /// <summary>Wrong types, missing required fields, and fields that the schema does not declare.</summary>
    private static List<string> Faults(JsonNode? value, JsonNode schema, JsonNode document, string place)
    {
        if (schema["$ref"] is { } reference)
            return Faults(value, document["components"]!["schemas"]![((string)reference!).Split('/')[^1]]!, document, place);
        if (schema["oneOf"] is { } choices)
            return choices.Items().Select(choice => Faults(value, choice, document, place)).OrderBy(found => found.Count).First();
        if (schema["enum"] is { } names)
            return names.AsArray().Any(name => JsonNode.DeepEquals(name, value)) ? [] : [$"{place} is not among {names.ToJsonString()}"];

        var type = value?.GetValueKind() switch
        {
            null => "null",
            JsonValueKind.True or JsonValueKind.False => "boolean",
            var kind => $"{kind}".ToLowerInvariant(),
        };
        if (schema["type"]?.ToJsonString().Replace("integer", "number").Contains(type) != true)
            return [$"{place} is {type}, not {schema["type"]?.ToJsonString()}"];
        if (value is JsonArray items)
            return [.. items.SelectMany(item => Faults(item, schema["items"]!, document, $"{place}[]"))];
        if (value is not JsonObject fields || schema["properties"] is not { } declared)
            return [];
        return
        [
            .. (schema["required"]?.Items() ?? []).Where(name => !fields.ContainsKey((string)name!)).Select(name => $"{place}.{name} is missing"),
            .. fields.SelectMany(field => declared[field.Key] is { } inner ? Faults(field.Value, inner, document, $"{place}.{field.Key}") : [$"{place}.{field.Key} is not declared"]),
        ];
    }
}
