using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;

namespace SupplyChain.Gateway.Api;

/// <summary>For what a request gives in the fields of a file, and is kept as it was typed.</summary>
internal static class JsonNodes
{
    public static JsonNode? ToNode(this JsonField field) => field.Kind switch
    {
        JsonValueKind.Object => field.AnyFields().ToObject(),
        JsonValueKind.Array => new JsonArray([.. field.Items().Select(ToNode)]),
        JsonValueKind.String => field.Text(),
        JsonValueKind.Number => JsonNode.Parse(field.Id()),
        JsonValueKind.Null => null,
        _ => field.Flag(),
    };

    public static JsonObject ToObject(this JsonFields fields) =>
        new(fields.Names.Select(name => KeyValuePair.Create(name, fields[name].ToNode())));

    /// <summary>A copy with only some of its fields.</summary>
    public static JsonObject Only(this JsonObject json, Func<string, bool> isKept) =>
        new(json.Where(field => isKept(field.Key))
            .Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())));

    public static T Read<T>(this JsonNode json, Func<JsonField, T> read) => JsonInput.Parse(json.ToJsonString(), read);
}
