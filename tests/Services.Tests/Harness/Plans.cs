
namespace SupplyChain.Services.Tests.Harness;

/// <summary>Drivers and the planner's word, and the calls that send and read them.</summary>
internal static class Plans
{
    /// <summary>Every fifth week, so also in the weeks 40 and 45.</summary>
    public static bool IsPromoted(int week) => week % 5 == 0;

    /// <summary>As <see cref="Shop.Steady"/>, and three times that in a promotion.</summary>
    public static IEnumerable<Shop.Row> Promoted(string product, int first, int until, params string[] stores) =>
        Shop.Steady(product, first, until, stores)
            .Select(row => IsPromoted(row.Week) ? row with { Units = 3 * row.Units } : row);

    /// <param name="product">Empty for all.</param>
    public static string Promotions(string product, int first, int until) => "product,week,promotion\n" + string.Concat(
        Enumerable.Range(first, until - first)
            .Select(week => $"{product},{Shop.Week(week)},{(IsPromoted(week) ? 1 : 0)}\n"));

    /// <param name="value">Null withdraws it.</param>
    public static JsonObject Value(string driver, int week, JsonNode? value) => value is null
        ? new() { ["driver"] = driver, ["period"] = Shop.Week(week), ["withdrawn"] = true }
        : new() { ["driver"] = driver, ["period"] = Shop.Week(week), ["value"] = value };

    public static JsonObject Update(string? product, string eventId, params IEnumerable<JsonObject> values) =>
        new() { ["eventId"] = eventId, ["product"] = product, ["values"] = new JsonArray([.. values]) };

    public static Task<JsonNode> ForecastAsync(this Platform platform, string product) =>
        platform.GetAsync($"{Platform.PathOf(product)}/forecast");

    /// <summary>One of the first store's lists.</summary>
    public static async Task<List<double>> PathAsync(this Platform platform, string product, string figure = "mean") =>
        (await platform.ForecastAsync(product))["stores"]![0]![figure].Items().ConvertAll(value => (double)value);

    /// <summary>Those of the product's first driver, by week. Empty if it has none.</summary>
    public static async Task<List<double?>> DriverAsync(this Platform platform, string product)
    {
        var drivers = (await platform.GetAsync($"{Platform.PathOf(product)}/drivers"))["drivers"].Items();
        return drivers is [var first, ..] ? [.. first["values"]!.AsArray().Select(value => (double?)value)] : [];
    }

    /// <summary>Sends the planner's word, and returns the answer once its round is over.</summary>
    /// <param name="path">Under <c>/api/products</c>.</param>
    public static async Task<JsonNode> SayAsync(this Platform platform, HttpMethod method, string path, string body = "")
    {
        var answer = (await platform.SendAsync(method, $"/api/products/{path}", new StringContent(body))).Succeeded();
        await platform.PlannedAsync();
        return answer;
    }

    public static async Task<List<JsonNode>> AlertsAsync(this Platform platform, string kind) =>
        (await platform.GetAsync($"/api/alerts?kind={kind}"))["alerts"].Items();
}
