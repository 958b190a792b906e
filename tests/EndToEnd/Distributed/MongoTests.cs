using System.Net;
using System.Net.Sockets;
using MongoDB.Driver;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>Runs against the server that <c>SUPPLYCHAIN_TEST_MONGODB</c> names, in a database that it drops afterwards.</summary>
public sealed class MongoTests : IDisposable
{
    private static readonly string? Store = Environment.GetEnvironmentVariable("SUPPLYCHAIN_TEST_MONGODB");

    private readonly string database = $"supplychain-test-{Guid.NewGuid():N}";
    private bool used;

    public void Dispose()
    {
        if (!used)
            return;
        using var client = new MongoClient(Store);
        client.DropDatabase(database);
    }

    [Fact]
    public async Task The_run_script_serves_from_MongoDB_through_an_outage_and_stops_everything()
    {
        DistributedTest.NeedsBroker();
        Needs.That(!string.IsNullOrEmpty(Store), "SUPPLYCHAIN_TEST_MONGODB does not name a MongoDB server.");
        used = true;
        var store = new MongoUrlBuilder(Store);
        using var relay = new Relay(new DnsEndPoint(store.Server.Host, store.Server.Port));
        store.AuthenticationSource ??= store.Username is null ? null : store.DatabaseName ?? "admin";
        (store.Server, store.DirectConnection, store.DatabaseName) = (new MongoServerAddress("127.0.0.1", relay.Port), true, database);
        using var platform = new ScriptedPlatform(("ConnectionStrings__MongoDb", store.ToString()));
        await platform.StartAsync();
        await using var broker = new BrokerClient(BrokerClient.UrlOf(platform.BrokerPort));
        var stream = await UpdateStream.DefineAsync("mongo", platform.Api, broker);

        await stream.SendAsync();
        await stream.SendAsync(fail: relay.Cut, recover: async () =>
        {
            using var health = await platform.Api.Http.GetAsync("/health");
            Assert.Equal(HttpStatusCode.ServiceUnavailable, health.StatusCode);
            await platform.Script.UntilItSaysAsync("A message from gateway.demand-updates is waiting");
            relay.Restore();
        });

        await stream.AssertNothingLostAsync();
        Assert.Empty(Directory.GetFiles(platform.DataFolder, "*.db"));
        // This waits for the end of the output too, which stays open as long as any of the script's processes runs.
        Assert.Equal(0, await platform.Script.TerminateAsync());
        using var probe = new TcpClient();
        await Assert.ThrowsAsync<SocketException>(() => probe.ConnectAsync(IPAddress.Loopback, platform.BrokerPort));
    }

    private sealed class ScriptedPlatform : Platform
    {
        public ScriptedPlatform(params IEnumerable<(string, string)> settings)
        {
            var script = Command.Script(
                "run.sh", "--no-build", "--configuration", Command.Configuration, "--urls", Url.OriginalString, "--data", DataFolder, "--broker-port", $"{BrokerPort}");
            Servers.Add(new Server("infra/run.sh", script.With(settings), Url));
        }

        public int BrokerPort { get; } = FreePorts.Take(3);

        public ChildProcess Script => Servers[0].Process;
    }
}
