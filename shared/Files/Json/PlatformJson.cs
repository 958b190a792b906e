using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SupplyChain.Files.Seasons;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Files.Json;

/// <summary>How the planning types are written in messages and stored documents.</summary>
public static class PlatformJson
{
    /// <summary>
    /// Camel case, enums by name, and networks, policies, seasons and suppliers in the form of their files.
    /// </summary>
    public static JsonSerializerOptions Options { get; } = CreateOptions();

    private static JsonSerializerOptions CreateOptions()
    {
        var options = new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Converters =
            {
                new FileForm<Network>(NetworkJson.Read, NetworkJson.Write),
                new FileForm<Policy>(PolicyJson.Read, PolicyJson.Write),
                new FileForm<DemandDistribution>(DemandJson.Read, DemandJson.Write),
                new FileForm<Season>(SeasonJson.Read, SeasonJson.Write),
                new FileForm<SupplierTerms>(SupplierTermsJson.Read, SupplierTermsJson.Write),
                new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false),
            },
        };
        options.MakeReadOnly(populateMissingResolver: true);
        return options;
    }

    private sealed class FileForm<T>(Func<JsonField, T> read, Func<T, JsonObject> write) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            read(new JsonField(JsonElement.ParseValue(ref reader), ""));

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(value).WriteTo(writer);
    }
}
