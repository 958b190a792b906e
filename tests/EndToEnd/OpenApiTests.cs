using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd;

public sealed class OpenApiTests
{
    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [Fact]
    public async Task The_served_document_is_the_recorded_one()
    {
        using var platform = new EmbeddedPlatform();
        await platform.StartAsync();

        var served = await platform.Api.GetAsync("/openapi/v1.json");

        if (Environment.GetEnvironmentVariable("SUPPLYCHAIN_RECORD") == "true")
            await File.WriteAllTextAsync(Repository.PathOf("infra/openapi.json"), served.ToJsonString(Readable) + "\n");
        Assert.True(
            JsonNode.DeepEquals(Samples.Read("infra/openapi.json"), served),
            "The HTTP API has changed. Run this test with SUPPLYCHAIN_RECORD=true, and check in the diff of infra/openapi.json that it only adds.");
    }
}
