using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Files.Json;

/// <summary>The supplier file, with the networks of the products that share an order cost, and its result.</summary>
public static class SupplierJson
{
    /// <summary>Whether a document is meant as one, and not as a single network.</summary>
    public static bool IsOne(JsonField field) =>
        field.Kind == JsonValueKind.Object && field.AnyFields() is var fields
            && (fields.Has("supplier") || fields.Has("products"));

    public static (string Id, SupplierGroup Group) Read(JsonField field)
    {
        var fields = field.Fields("supplier", "products");
        var supplier = fields["supplier"].Fields("id", "orderCost");
        var (id, orderCost) = (supplier["id"].Id(), supplier["orderCost"].Number());
        var products = fields["products"].Items().Select(ReadProduct).ToList();
        return (id, field.Build(() => new SupplierGroup(orderCost, products)));
    }

    /// <param name="seconds">How long the work took, as the caller timed it.</param>
    public static JsonObject Write(string supplier, SupplierResult result, double seconds)
    {
        var json = new JsonObject
        {
            ["supplier"] = supplier,
            ["every"] = result.Interval,
            ["orders"] = result.Orders,
            ["cost"] = ResultJson.Write(result.Cost),
            ["lowerBound"] = result.LowerBound,
            ["gap"] = result.Gap,
        };
        if (result.NoBoundReason is not null)
            json["noBoundReason"] = result.NoBoundReason;
        json["seconds"] = Math.Round(seconds, 3);
        json["products"] = new JsonArray([.. result.Products.Select(Write)]);
        return json;
    }

    private static SupplierProduct ReadProduct(JsonField field)
    {
        var fields = field.Fields(["product", .. NetworkJson.FieldNames]);
        return new SupplierProduct(fields["product"].Id(), NetworkJson.Read(field, fields));
    }

    private static JsonObject Write(PlannedProduct product)
    {
        var json = ResultJson.Write(product.Report);
        json.Insert(0, "product", product.Product);
        json.Insert(1, "policy", PolicyJson.Write(product.Policy));
        return json;
    }
}
