using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Contracts.Orders;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Orders;

internal static class OrdersJson
{
    /// <summary>
    /// As one product of <c>supplychain replenish</c>, with the stock that it rests on. See <see cref="OrdersShape"/>.
    /// </summary>
    public static JsonObject ToJson(this CurrentOrders orders)
    {
        var (proposal, lines) = (orders.Proposal, orders.Lines().ToLookup(line => line.IsWarehouse, Write));
        var json = new JsonObject
        {
            ["product"] = orders.Product,
            ["proposal"] = orders.Round,
            ["proposedAt"] = orders.ProposedAt,
            ["today"] = proposal?.Today,
            ["stockAsOf"] = proposal?.StockAsOf,
            ["stockAge"] = proposal?.StockAge,
            ["warehouse"] = lines[true].FirstOrDefault(),
            ["stores"] = new JsonArray([.. lines[false]]),
            ["notes"] = Node(proposal?.Notes ?? []),
        };
        if (proposal is null)
            (json["reason"], json["uncounted"]) = (orders.Withheld, Node(orders.Uncounted));
        return json;
    }

    private static JsonObject Write(ProposedLine line)
    {
        var json = ReplenishmentJson.Write(line.Order);
        (json["accepted"], json["due"], json["countedAt"]) = (line.Accepted, line.Due, line.CountedAt);
        (json["onHand"], json["openOrders"]) = (line.OnHand, Node(line.OpenOrders));
        return json;
    }

    private static JsonNode? Node<T>(T value) => JsonSerializer.SerializeToNode(value, PlatformJson.Options);
}

/// <summary>Describes <see cref="OrdersJson.ToJson"/> for the OpenAPI document.</summary>
internal sealed record OrdersShape(
    string Product,
    long Proposal,
    DateTimeOffset ProposedAt,
    string? Today,
    DateTimeOffset? StockAsOf,
    int? StockAge,
    OrderLineShape? Warehouse,
    IReadOnlyList<OrderLineShape> Stores,
    IReadOnlyList<string> Notes,
    string? Reason = null,
    IReadOnlyList<string>? Uncounted = null);

internal sealed record OrderLineShape(
    string Id,
    int Quantity,
    int Position,
    int ReorderPoint,
    int OrderUpTo,
    int Request,
    OrderReason Reason,
    int? Accepted,
    string? Due,
    DateTimeOffset CountedAt,
    int OnHand,
    IReadOnlyList<ExpectedDelivery> OpenOrders,
    int? MaximumOrder = null,
    OrderLimit? Limit = null);
