using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using SupplyChain.EndToEnd.Harness;
using YamlDotNet.Serialization;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary><c>infra/asyncapi.yaml</c>.</summary>
internal static class AsyncApi
{
    public static JsonNode Document { get; } = JsonSerializer.SerializeToNode(new DeserializerBuilder()
        .WithAttemptingUnquotedStringTypeDeserialization()
        .Build()
        .Deserialize(File.ReadAllText(Repository.PathOf("infra/asyncapi.yaml"))))!;

    public static JsonObject Messages => Document["components"]!["messages"]!.AsObject();

    /// <summary>Whether a body fits a message's schema, and has no field that the schema leaves out.</summary>
    public static EvaluationResults Check(string message, JsonNode body)
    {
        var schema = new JsonObject
        {
            ["$ref"] = Messages[message]!["payload"]!.Text("$ref"),
            ["unevaluatedProperties"] = false,
            ["$defs"] = Document["components"]!["schemas"]!.DeepClone(),
        };
        return JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal))
            .Evaluate(body, new EvaluationOptions { EvaluateAs = SpecVersion.Draft202012, OutputFormat = OutputFormat.List, RequireFormatValidation = true });
    }

    public static void AssertDescribes(Delivery notification)
    {
        var (type, id) = (notification.Body.Text("type"), notification.Body.Subject() ?? "unknown");
        var result = Check(Messages.Single(message => (string?)message.Value!["name"] == type).Key, notification.Body);

        var errors = result.Details.Where(detail => detail.HasErrors).Select(detail => $"{detail.InstanceLocation}: {string.Join(' ', detail.Errors!.Values)}");
        Assert.True(result.IsValid, $"infra/asyncapi.yaml does not describe this {type}:\n{string.Join('\n', errors)}");
        Assert.Equal($"{type}.{Uri.EscapeDataString(id).Replace(".", "%2E", StringComparison.Ordinal)}", notification.RoutingKey);
    }
}
