using System.Net;
using System.Net.Sockets;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>The five services as <c>infra/run.sh</c> starts them, on a MongoDB of their own.</summary>
public sealed class MongoTests
{
    [Fact]
    public async Task Neither_killing_MongoDB_nor_restoring_its_backup_loses_anything()
    {
        DistributedTest.NeedsBroker();
        Needs.That(PrivateMongo.IsInstalled, "mongod, mongodump and mongorestore are not all on the PATH.");
        using var mongo = new PrivateMongo();
        await mongo.CreateAsync();
        using var platform = new ScriptedPlatform(("ConnectionStrings__MongoDb", mongo.ConnectionString));
        await platform.StartAsync();
        await using var broker = new BrokerClient(BrokerClient.UrlOf(platform.BrokerPort));
        var stream = await UpdateStream.DefineAsync("mongo", platform.Api, broker);

        await stream.SendAsync();
        await stream.SendAsync(fail: mongo.Server.Kill, recover: async () =>
        {
            using var health = await platform.Api.Http.GetAsync("/health");
            Assert.Equal(HttpStatusCode.ServiceUnavailable, health.StatusCode);
            await platform.Script.UntilItSaysAsync("A message from gateway.demand-updates is waiting");
            await mongo.Server.StartAsync();
        });
        await stream.AssertNothingLostAsync();

        await platform.StopEverythingAsync();
        await mongo.BackUpAsync();
        await mongo.EraseAsync();
        await mongo.RestoreAsync();
        await platform.StartAsync();
        await stream.SendAsync();

        await stream.AssertNothingLostAsync();
        Assert.Empty(Directory.GetFiles(platform.DataFolder, "*.db"));
    }

    [Fact]
    public async Task A_live_backup_moves_a_platform_from_SQLite_to_MongoDB_and_back()
    {
        Needs.That(PrivateMongo.IsInstalled, "mongod, mongodump and mongorestore are not all on the PATH.");
        using var mongo = new PrivateMongo();
        using var platform = new EmbeddedPlatform();
        var onMongo = ("ConnectionStrings__MongoDb", mongo.ConnectionString);
        using var moved = new Server(
            "supplychain serve on MongoDB",
            Command.Supplychain("serve", "--urls", platform.Url.OriginalString).With(onMongo),
            platform.Url);
        await Task.WhenAll(mongo.CreateAsync(), platform.StartAsync());
        var stream = await UpdateStream.DefineAsync("moved", platform.Api);

        await stream.SendAsync();
        await Command.Supplychain("backup", platform.PathOf("first.db"), "--data", platform.DataFolder).RunAsync();
        var overRunning = Command.Supplychain(
            "restore", platform.PathOf("first.db"), "--data", platform.DataFolder, "--replace");
        Assert.Contains("is in use", (await Assert.ThrowsAsync<InvalidOperationException>(overRunning.RunAsync)).Message);
        platform.Server.Kill();
        await Command.Supplychain("restore", platform.PathOf("first.db")).With(onMongo).RunAsync();
        await moved.StartAsync();
        await stream.SendAsync();
        await stream.AssertNothingLostAsync();

        await Command.Supplychain("backup", platform.PathOf("second.db")).With(onMongo).RunAsync();
        moved.Kill();
        await Command.Supplychain("restore", platform.PathOf("second.db"), "--data", platform.DataFolder, "--replace")
            .RunAsync();
        await platform.StartAsync();
        await stream.SendAsync();
        await stream.AssertNothingLostAsync();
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

        public async Task StopEverythingAsync()
        {
            // This waits for the end of the output too, which stays open as long as any of the script's processes runs.
            Assert.Equal(0, await Script.TerminateAsync());
            using var probe = new TcpClient();
            await Assert.ThrowsAsync<SocketException>(() => probe.ConnectAsync(IPAddress.Loopback, BrokerPort));
            Servers[0].Dispose();
        }
    }
}
