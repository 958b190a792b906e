using System.Text.Json.Nodes;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>Writes events and reads notifications.</summary>
public static class Events
{
    public const string DemandUpdates = "demand-updates", SeasonSignals = "season-signals";
    public const string StockUpdates = "stock-updates", Sales = "sales", DriverUpdates = "driver-updates";

    /// <summary>One period's sales in the stores S1, S2 and so on.</summary>
    public static JsonObject Update(string eventId, string product, int period, params IEnumerable<int> units) =>
        Update(eventId, product, $"{period}", units.Select((sold, index) => ($"S{index + 1}", sold)));

    public static JsonObject Update(string eventId, string product, string period, IEnumerable<(string Store, int Units)> sales) => new()
    {
        ["eventId"] = eventId,
        ["product"] = product,
        ["observations"] = new JsonArray([.. sales.Select(sale => new JsonObject { ["store"] = sale.Store, ["period"] = period, ["units"] = sale.Units })]),
    };

    public static string ExchangeOf(JsonNode message) =>
        message["season"] is not null ? SeasonSignals
        : message["locations"] is not null ? StockUpdates
        : message["lines"] is not null ? Sales
        : message["values"] is not null ? DriverUpdates
        : DemandUpdates;

    public static string Text(this JsonNode json, string field) => (string?)json[field] ?? throw new InvalidOperationException($"No \"{field}\" in {json}");

    public static string? Subject(this JsonNode message) =>
        (string?)(message["product"] ?? message["season"] ?? message["supplier"]);

    public static IEnumerable<string> CausedBy(this JsonNode notification) => notification["causedBy"]!.AsArray().GetValues<string>();
}
