using System.Text.Json.Nodes;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;

namespace SupplyChain.Gateway.Timing;

/// <summary>The fields in which settings give a lead time, and the days of orders or deliveries.</summary>
internal static class TimingFields
{
    public static readonly string[] OfLeadTime =
        ["leadTime", "leadTimeDays", "leadTimeProbabilities", "leadTimeSd", "leadTimeSdDays"];

    public static readonly string[] OfDays =
        ["orderDays", "orderEvery", "firstOrder", "deliveryDays", "deliveryEvery", "firstDelivery"];

    /// <summary>What receipts have shown.</summary>
    public const string Past = "pastLeadTimeDays";

    public static bool IsLeadTime(string field) => field == Past || OfLeadTime.Contains(field);

    public static bool IsDays(string field) => OfDays.Contains(field);

    /// <summary>The term that a supplier's field is a part of. Fields of one term take each other's place.</summary>
    public static string TermOf(string field) => field switch
    {
        "leadTime" or "leadTimeDays" => "leadTime",
        _ when IsLeadTime(field) => "leadTimeSd",
        _ when IsDays(field) => "orderDays",
        _ => field,
    };

    /// <summary>What some terms say of the lead time, and what they say of the days, where they say anything.</summary>
    public static IEnumerable<JsonObject> In(JsonNode? terms) => terms is JsonObject fields
        ? new[] { fields.Only(IsLeadTime), fields.Only(IsDays) }.Where(layer => layer.Count > 0)
        : [];

    /// <summary>The same of a supplier's terms.</summary>
    public static List<JsonObject> Layers(this SupplierTerms? supplier) =>
        [.. In(supplier is null ? null : SupplierTermsJson.Write(supplier))];

    /// <param name="layer">From <see cref="In"/>.</param>
    public static bool GivesLeadTime(this JsonObject layer) => IsLeadTime(layer.GetAt(0).Key);

    public static bool IsMeasured(this JsonObject layer) => layer.ContainsKey(Past);

    public static bool GivesDays(this JsonObject layer) => !layer.GivesLeadTime();
}
