using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry;
using OpenTelemetry.Trace;

namespace SupplyChain.Services.Tests;

public sealed class TelemetryTests
{
    [Theory]
    [InlineData("", "supplychain")]
    [InlineData("planning-eu", "planning-eu")]
    public async Task OTEL_SERVICE_NAME_overrules_the_name_of_the_process(string setting, string expected)
    {
        using var folder = new DataFolder();
        await using var platform = await Platform.StartAsync(folder, $"--OTEL_SERVICE_NAME={setting}");

        var resource = platform.Services.GetRequiredService<TracerProvider>().GetResource();

        Assert.Equal(expected, resource.Attributes.Single(attribute => attribute.Key == "service.name").Value);
    }
}
