using System.Globalization;

namespace SupplyChain.Services.Tests.Harness;

/// <summary>Generated files and events of the weekly loop, and the calls that send them.</summary>
internal static class Shop
{
    /// <summary>Without a warehouse, so that planning is quick.</summary>
    public const string Direct = """{ "stores": { "leadTime": 2, "orderCost": 0, "holdingCost": 0.2, "backorderCost": 4 } }""";

    public static DateOnly Monday(int week) => new DateOnly(2023, 1, 2).AddDays(7 * week);

    public static string Week(int week) => Monday(week).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Csv(IEnumerable<Row> rows) =>
        "product,store,week,units\n" + string.Concat(
            rows.Select(row => $"{row.Product},{row.Store},{Week(row.Week)},{row.Units}\n"));

    /// <summary>About a hundred a week in each store.</summary>
    public static IEnumerable<Row> Steady(string product, int first, int until, params string[] stores) =>
        from week in Enumerable.Range(first, until - first)
        from store in stores is [] ? ["A"] : stores
        select new Row(product, store, week, 90 + (week * 7 % 23));

    public static JsonNode Totals(string eventId, params IEnumerable<Row> rows) => new JsonObject
    {
        ["eventId"] = eventId,
        ["product"] = rows.First().Product,
        ["observations"] = new JsonArray([.. rows.Select(row => row.Units is { } units
            ? new JsonObject { ["store"] = row.Store, ["period"] = Week(row.Week), ["units"] = units }
            : new JsonObject { ["store"] = row.Store, ["period"] = Week(row.Week), ["withdrawn"] = true })]),
    };

    public static JsonNode Stock(
        string product, string eventId, int week, params (string Location, int OnHand)[] counts) => new JsonObject
        {
            ["eventId"] = eventId,
            ["product"] = product,
            ["asOf"] = $"{Week(week)}T06:00:00Z",
            ["locations"] = new JsonArray(
        [
            .. counts.Select(count => new JsonObject { ["location"] = count.Location, ["onHand"] = count.OnHand }),
        ]),
        };

    public static Task<Reply> TryUploadAsync(
        this Platform platform, string? mode, params (string Part, string Text)[] files)
    {
        var form = Samples.Form(files);
        if (mode is not null)
            form.Add(new StringContent(mode), "mode");
        return platform.SendAsync(HttpMethod.Post, "/api/uploads", form);
    }

    /// <summary>Returns the answer once every product has been worked through.</summary>
    public static async Task<JsonNode> UploadAsync(
        this Platform platform, string? mode, params (string Part, string Text)[] files)
    {
        var answer = (await platform.TryUploadAsync(mode, files)).Succeeded();
        await platform.PlannedAsync();
        return answer;
    }

    public static Task PlannedAsync(this Platform platform) =>
        Platform.EventuallyAsync(
            async () =>
                await platform.GetAsync("/api/products") is var list && (int)list["planning"]! == 0 ? list : null);

    /// <summary>Publishes an event, and returns the first notification of a type that names it.</summary>
    public static async Task<JsonNode> PublishAsync(
        this Platform platform, string channel, JsonNode body, string type = "orders.proposed")
    {
        (await platform.PostAsync($"/api/{channel}", body)).Succeeded();
        return await platform.ToldAsync((string)body["product"]!, (string)body["eventId"]!, type);
    }

    public static Task<JsonNode> ToldAsync(this Platform platform, string product, string eventId, string type) =>
        Platform.EventuallyAsync(async () => (await platform.NotificationsAsync(product))
            .Find(
                told =>
                    told.Causes().Contains(eventId)
                        && ((string)told["type"]!).StartsWith(type, StringComparison.Ordinal)));

    public static async Task<JsonNode> NetworkAsync(this Platform platform, string product) =>
        (await platform.GetAsync(Platform.PathOf(product)))["network"]!;

    public static async Task<double> MeanAsync(this Platform platform, string product) =>
        (double)(await platform.NetworkAsync(product))["stores"]![0]!["demand"]!["mean"]!;

    public static async Task<List<double?>> UnitsAsync(this Platform platform, string product) =>
        [
            .. (await platform.GetAsync($"{Platform.PathOf(product)}/sales"))["stores"]![0]!["units"]!.AsArray().Select(units => (double?)units),
        ];

    public static List<string> Values(this JsonNode? list, string field) =>
        list is null ? [] : list.Items().ConvertAll(item => $"{item[field]}");

    /// <param name="Units">Null withdraws the figure.</param>
    internal sealed record Row(string Product, string Store, int Week, int? Units);
}
