using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary><c>supplychain serve</c> on RabbitMQ and a MongoDB replica set, both over TLS with a private CA.</summary>
public sealed class ReplicaSetTests
{
    [Fact]
    public async Task Wrong_certificates_are_refused_and_losing_the_majority_only_delays_work()
    {
        DistributedTest.NeedsBroker();
        Needs.That(PrivateMongo.IsInstalled, "mongod, mongodump and mongorestore are not all on the PATH.");
        using var mongo = new ReplicaSet();
        using var platform = new ServedPlatform(mongo.ConnectionString);
        await Task.WhenAll(mongo.CreateAsync(), platform.Rabbit.Server.StartAsync());
        var (own, other) = (mongo.Authority.CaFile, platform.Rabbit.Authority.CaFile);
        await Task.WhenAll(
            platform.StartAsync(),
            AssertRefusedAsync(mongo.DirectTo("127.0.0.1", $"tls=true&tlsCAFile={own}"), "RemoteCertificateNameMismatch"),
            AssertRefusedAsync(mongo.DirectTo(TestAuthority.Host, $"tls=true&tlsCAFile={other}"), TestAuthority.Unknown),
            AssertRefusedAsync(mongo.DirectTo(TestAuthority.Host, "tls=true"), TestAuthority.Unknown));
        await using var broker = new BrokerClient(platform.Rabbit.Url);
        var stream = await UpdateStream.DefineAsync("majority", platform.Api, broker);
        await platform.Api.DefineProductAsync("repeated", Samples.Network(3));

        // The stream fails on any answer but 202 and 503.
        await stream.SendAsync(fail: () => Parallel.ForEach(mongo.Members.Skip(1), member => member.Kill()), recover: async () =>
        {
            // At first the primary still reads and writes, but a failover would undo what it alone has.
            var answers = await Task.WhenAll(
                platform.Api.HealthAsync(), RepeatAsync(platform.Api), RepeatAsync(platform.Api));
            Assert.All(answers, status => Assert.Equal(HttpStatusCode.ServiceUnavailable, status));
            await Wait.UntilAsync("the primary to step down", async () => !await mongo.HasPrimaryAsync());
            await mongo.StartAsync();
        });
        await stream.SendAsync();

        await stream.AssertNothingLostAsync();
        await AssertBackupNeedsNoQuietMomentAsync(mongo, platform);
    }

    private static async Task AssertBackupNeedsNoQuietMomentAsync(ReplicaSet mongo, Platform platform)
    {
        var backup = Command.Supplychain("backup", platform.PathOf("busy.db"), "--json")
            .With(("ConnectionStrings__MongoDb", mongo.ConnectionString))
            .RunAsync();
        for (var count = 0; !backup.IsCompleted; count++)
            await platform.Api.PublishAsync(Events.Update($"busy-{count}", "repeated", 2, count % 5));

        Assert.True((int)JsonNode.Parse(await backup)!["documents"]! > 50);
    }

    private static async Task<HttpStatusCode> RepeatAsync(GatewayClient api)
    {
        var update = Encoding.UTF8.GetBytes(Events.Update("twice", "repeated", 1, 4).ToJsonString());
        using var response = await api.PostAsync(Events.DemandUpdates, update);
        return response.StatusCode;
    }

    private static async Task AssertRefusedAsync(string connectionString, string cause)
    {
        var url = FreePorts.TakeUrl();
        using var api = new GatewayClient(url);
        using var service = Command.Service("Simulation", "--urls", url.OriginalString)
            .With(("ConnectionStrings__MongoDb", connectionString))
            .Start();
        await service.UntilItSaysAsync("Now listening");

        Assert.Equal(HttpStatusCode.ServiceUnavailable, await api.HealthAsync());
        await service.UntilItSaysAsync("The store is unavailable", cause);
    }

    private sealed class ServedPlatform : Platform
    {
        public ServedPlatform(string mongoDb)
        {
            Rabbit = new PrivateRabbit(PathOf("rabbitmq"));
            var serve = Command.Supplychain("serve", "--urls", Url.OriginalString, "--data", DataFolder)
                .With(("ConnectionStrings__RabbitMq", Rabbit.TlsConnectionString), ("ConnectionStrings__MongoDb", mongoDb));
            Servers.AddRange([new Server("supplychain serve", serve, Url), Rabbit.Server]);
        }

        public PrivateRabbit Rabbit { get; }
    }
}
