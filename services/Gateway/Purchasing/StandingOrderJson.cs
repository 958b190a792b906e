using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Json;
using SupplyChain.Files.Purchasing;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Purchasing;

/// <summary>As one of the <c>purchaseOrders</c> of <c>supplychain replenish</c>, with what has been accepted.</summary>
internal static class StandingOrderJson
{
    /// <summary>Without its lines, and so of the same size for any supplier. See <see cref="PurchaseOrderShape"/>.</summary>
    public static JsonObject ToHeadJson(this StandingOrder order, IEnumerable<LimitWarning> warnings) =>
        Write(order, order.ToDated(), warnings);

    /// <summary>With one page of its lines.</summary>
    public static JsonObject ToJson(this StandingOrder order, IEnumerable<LimitWarning> warnings, int offset, int limit)
    {
        var dated = order.ToDated();
        var json = Write(order, dated, warnings);
        json["leftOut"] = Node(order.Head.LeftOut);
        json["lines"] = new JsonArray([.. dated.Lines.Zip(order.Lines).Page(offset, limit).Select(Write)]);
        return json;
    }

    private static JsonObject Write(StandingOrder order, DatedPurchaseOrder dated, IEnumerable<LimitWarning> warnings)
    {
        var (head, json) = (order.Head, PurchaseOrderJson.Write(dated with { Lines = [] }));
        var dates = dated.Lines.Where(each => each.Line.Quantity > 0).Select(each => each.Due).OfType<string>();
        json.Remove("lines");
        json["due"] = dates.MaxBy(PeriodCalendar.SortKey, StringComparer.Ordinal);
        json["today"] = head.Today;
        json["lineCount"] = order.Lines.Count;
        json["leftOutCount"] = head.LeftOutCount;
        json["accepted"] = Node(order.Accepted);
        json["warnings"] = Node(warnings);
        json["version"] = head.Version;
        json["checksum"] = order.Checksum;
        json["decidedAt"] = head.DecidedAt;
        json["provisional"] = head.IsProvisional;
        json["decidedTogether"] = head.IsDecidedTogether;
        return json;
    }

    private static JsonObject Write((DatedPurchaseLine Dated, StandingLine Standing) line)
    {
        var json = PurchaseOrderJson.Write(line.Dated);
        json["accepted"] = line.Standing.IsAccepted;
        json["casePack"] = line.Standing.Proposed?.CasePack;
        json["minimumOrder"] = line.Standing.Proposed?.MinimumOrder;
        return json;
    }

    private static JsonNode? Node<T>(T value) => JsonSerializer.SerializeToNode(value, PlatformJson.Options);
}

/// <summary>Describes <see cref="StandingOrderJson"/> for the OpenAPI document.</summary>
internal sealed record PurchaseOrderShape(
    string? Supplier,
    string? Contact,
    PurchaseVerdict Verdict,
    string Reason,
    string? OrderOn,
    string? NextOrderDay,
    double Value,
    double? Loads,
    LimitKind? Limit,
    double LimitCost,
    IReadOnlyList<string> Notes,
    string? Due,
    string? Today,
    int LineCount,
    int LeftOutCount,
    AcceptedShare Accepted,
    IReadOnlyList<LimitWarning> Warnings,
    long Version,
    string Checksum,
    DateTimeOffset DecidedAt,
    bool Provisional,
    bool DecidedTogether,
    IReadOnlyList<LeftOutProduct>? LeftOut = null,
    IReadOnlyList<PurchaseLineShape>? Lines = null);

internal sealed record PurchaseLineShape(
    string Product,
    string Location,
    int Quantity,
    double UnitCost,
    double Value,
    string? Due,
    OrderLimit? Limit,
    bool Accepted,
    int? CasePack,
    int? MinimumOrder);
