using System.Text.Json.Nodes;

namespace SupplyChain.Gateway.Notifications;

internal static class JsonObjects
{
    /// <summary>Adds copies of another object's fields, in their order.</summary>
    public static JsonObject With(this JsonObject json, JsonObject more)
    {
        foreach (var (name, value) in more)
            json[name] = value?.DeepClone();
        return json;
    }
}
