using System.Net;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>What is refused. That a right certificate is accepted shows in every test of the shared platform.</summary>
public sealed class BrokerTlsTests(SharedPlatform shared) : DistributedTest(shared)
{
    private PrivateRabbit Rabbit => Platform.Rabbit;

    [Fact]
    public async Task Both_clients_refuse_another_name_and_an_unknown_authority_and_never_talk_in_the_clear()
    {
        var (own, other) = (Rabbit.Authority.CaFile, new TestAuthority(Platform.PathOf("other-ca")).CaFile);

        await Task.WhenAll(
            AssertRefusedAsync("127.0.0.1", Rabbit.TlsPort, own, "RemoteCertificateNameMismatch"),
            AssertRefusedAsync("127.0.0.1", Rabbit.TlsPort, caFile: null, "RemoteCertificateNameMismatch"),
            AssertRefusedAsync(TestAuthority.Host, Rabbit.TlsPort, other, TestAuthority.Unknown),
            AssertRefusedAsync(TestAuthority.Host, Rabbit.TlsPort, caFile: null, TestAuthority.Unknown),
            // The port without TLS answers the handshake with AMQP's own header.
            AssertRefusedAsync(TestAuthority.Host, Rabbit.Url.Port, own, "corrupted frame"));
    }

    /// <summary>
    /// The Gateway has both clients: MassTransit for the services' queues, and RabbitMQ's for the public ones.
    /// </summary>
    private async Task AssertRefusedAsync(string host, int port, string? caFile, string cause)
    {
        var url = FreePorts.TakeUrl();
        using var api = new GatewayClient(url);
        using var gateway = Command.Service("Gateway", "--urls", url.OriginalString)
            .With(("ConnectionStrings__RabbitMq", PrivateRabbit.TlsAddress(host, port, caFile)))
            .With(("SupplyChain__Data", Platform.PathOf($"refused-{url.Port}")))
            .Start();

        await gateway.UntilItSaysAsync("\"Category\":\"MassTransit", cause);
        await gateway.UntilItSaysAsync("The public exchanges are not connected", cause);
        await gateway.UntilItSaysAsync("Now listening");

        Assert.Equal(HttpStatusCode.ServiceUnavailable, await api.HealthAsync());
        var channel = await Broker.ChannelAsync();
        Assert.Equal(1u, await channel.ConsumerCountAsync("gateway.policies"));
        Assert.Equal(1u, await channel.ConsumerCountAsync("gateway.demand-updates"));
    }
}
