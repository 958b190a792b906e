using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;

namespace SupplyChain.Files.Purchasing;

/// <summary>A purchase order as users' programs get it.</summary>
public static class PurchaseOrderJson
{
    /// <summary>One entry of <c>purchaseOrders</c>. Its <c>supplier</c> is null for the products that name none.</summary>
    public static JsonObject Write(DatedPurchaseOrder dated)
    {
        var order = dated.Order;
        return new JsonObject
        {
            ["supplier"] = order.Supplier.Length > 0 ? order.Supplier : null,
            ["contact"] = dated.Contact,
            ["verdict"] = NameOf(order.Verdict),
            ["reason"] = order.Reason,
            ["orderOn"] = dated.OrderOn,
            ["nextOrderDay"] = dated.NextOrderDay,
            ["value"] = Money(order.Value),
            ["loads"] = order.Loads is { } loads ? Math.Round(loads, 3) : null,
            ["limit"] = order.Limit is { } limit ? NameOf(limit) : null,
            ["limitCost"] = Money(order.LimitCost),
            ["lines"] = new JsonArray([.. dated.Lines.Select(Write)]),
            ["notes"] = new JsonArray([.. order.Notes.Select(note => (JsonNode)note)]),
        };
    }

    /// <summary>One entry of an order's <c>lines</c>. Its quantity is 0 if it is wanted but not ordered.</summary>
    public static JsonObject Write(DatedPurchaseLine dated) => new()
    {
        ["product"] = dated.Line.Product,
        ["location"] = dated.Line.Location,
        ["quantity"] = dated.Line.Quantity,
        ["unitCost"] = dated.Line.UnitCost,
        ["value"] = Money(dated.Line.Value),
        ["due"] = dated.Due,
        ["limit"] = dated.Line.Limit is { } limit ? ReplenishmentJson.Write(limit) : null,
    };

    internal static string NameOf(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    /// <summary>Without the noise of binary fractions, but with the tenths of a cent that a unit cost may have.</summary>
    internal static double Money(double amount) => Math.Round(amount, 6) + 0.0;
}
