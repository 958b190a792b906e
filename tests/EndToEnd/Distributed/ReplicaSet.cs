using System.Security.Cryptography.X509Certificates;
using MongoDB.Bson;
using MongoDB.Driver;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>Three MongoDB servers that take only TLS. The first is the only one that can be the primary.</summary>
internal sealed class ReplicaSet : IDisposable
{
    private const string Name = "supplychain";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supplychain-test-");
    private readonly int[] ports = [FreePorts.Take(), FreePorts.Take(), FreePorts.Take()];

    public ReplicaSet()
    {
        Authority = new TestAuthority(Path.Combine(folder.FullName, "tls"));
        Members = [.. ports.Select(Member)];
    }

    public TestAuthority Authority { get; }

    public IReadOnlyList<Server> Members { get; }

    public string ConnectionString =>
        $"mongodb://{string.Join(',', ports.Select(HostOf))}/?replicaSet={Name}&tls=true&tlsCAFile={Authority.CaFile}";

    /// <summary>Of the first member alone.</summary>
    public string DirectTo(string host, string options) => $"mongodb://{host}:{ports[0]}/?directConnection=true&{options}";

    public async Task CreateAsync()
    {
        await StartAsync();
        var members = ports.Select((port, index) =>
            new BsonDocument { { "_id", index }, { "host", HostOf(port) }, { "priority", index == 0 ? 1 : 0 } });
        var set = new BsonDocument { { "_id", Name }, { "members", new BsonArray(members) } };
        await CommandAsync(ports[0], new BsonDocument("replSetInitiate", set));
        await Wait.UntilAsync("a primary", HasPrimaryAsync);
    }

    public Task StartAsync() => Task.WhenAll(Members.Select(member => member.StartAsync()));

    public async Task<bool> HasPrimaryAsync() => (await HelloAsync(ports[0]))?["isWritablePrimary"].AsBoolean == true;

    public void Dispose()
    {
        foreach (var member in Members)
            member.Dispose();
        folder.Delete(recursive: true);
    }

    private static string HostOf(int port) => $"{TestAuthority.Host}:{port}";

    private Server Member(int port)
    {
        string[] place = ["--dbpath", folder.CreateSubdirectory($"{port}").FullName, "--replSet", Name];
        string[] address = ["--bind_ip", "127.0.0.1", "--port", $"{port}", "--nounixsocket"];
        string[] tls =
        [
            "--tlsMode", "requireTLS", "--tlsCertificateKeyFile", Authority.ServerFile, "--tlsCAFile", Authority.ChainFile,
            "--tlsAllowConnectionsWithoutCertificates",
        ];
        var command = new Command("mongod", [.. place, .. address, .. tls]);
        return new Server($"MongoDB on {port}", command, async () => await HelloAsync(port) is not null);
    }

    private async Task<BsonDocument?> HelloAsync(int port)
    {
        try
        {
            return await CommandAsync(port, new BsonDocument("hello", 1));
        }
        catch (Exception failure) when (failure is MongoException or TimeoutException)
        {
            return null;
        }
    }

    private async Task<BsonDocument> CommandAsync(int port, BsonDocument command)
    {
        using var own = X509Certificate2.CreateFromPem(await File.ReadAllTextAsync(Authority.ServerFile));
        using var client = new MongoClient(new MongoClientSettings
        {
            Server = new MongoServerAddress(TestAuthority.Host, port),
            DirectConnection = true,
            UseTls = true,
            SslSettings = new SslSettings { ServerCertificateValidationCallback = (_, shown, _, _) => own.Equals(shown) },
        });
        return await client.GetDatabase("admin").RunCommandAsync<BsonDocument>(command);
    }
}
