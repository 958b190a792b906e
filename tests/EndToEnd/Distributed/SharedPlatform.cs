using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>One broker and one set of services for all these tests, which run one at a time, each on products of its own.</summary>
[CollectionDefinition]
public sealed class SharedPlatform : ICollectionFixture<SharedPlatform>, IDisposable
{
    public SharedPlatform() => Platform = new(
        tls: true,
        ("OTEL_EXPORTER_OTLP_ENDPOINT", $"http://127.0.0.1:{OtlpPort}"),
        ("OTEL_BSP_SCHEDULE_DELAY", "500"),
        ("OTEL_BLRP_SCHEDULE_DELAY", "500"));

    /// <summary>Where the services send telemetry. Most tests leave it unanswered, which must do no harm.</summary>
    public int OtlpPort { get; } = FreePorts.Take();

    public DistributedPlatform Platform { get; }

    public void Dispose() => Platform.Dispose();
}
