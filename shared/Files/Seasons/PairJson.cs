using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Files.Seasons;

/// <summary>A number for each product: <c>{"premium": 1100, "standard": 1480}</c>.</summary>
internal static class PairJson
{
    public static ProductPair Read(JsonField field)
    {
        var fields = field.Fields("premium", "standard");
        return new ProductPair(fields["premium"].Number(), fields["standard"].Number());
    }

    public static ProductPair? ReadOptional(JsonField? field) => field is null ? null : Read(field);

    public static JsonObject Write(ProductPair pair) => new() { ["premium"] = pair.Premium, ["standard"] = pair.Standard };
}
