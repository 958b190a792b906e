using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>Starts with every process running, whatever the test before left behind.</summary>
[Collection(typeof(SharedPlatform))]
public abstract class DistributedTest(SharedPlatform shared) : IAsyncLifetime
{
    protected SharedPlatform Shared => shared;

    protected DistributedPlatform Platform => shared.Platform;

    protected GatewayClient Api => Platform.Api;

    protected BrokerClient Broker { get; } = new(shared.Platform.BrokerUrl);

    public static void NeedsBroker() => Needs.That(DistributedPlatform.BrokerIsInstalled, "The rabbitmq-server package is not installed.");

    public async ValueTask InitializeAsync()
    {
        NeedsBroker();
        await Platform.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        TestContext.Current.TestOutputHelper!.WriteLine(Platform.Log);
        await Broker.DisposeAsync();
        GC.SuppressFinalize(this);
    }
}
