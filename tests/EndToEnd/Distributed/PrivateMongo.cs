using MongoDB.Bson;
using MongoDB.Driver;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>A standalone MongoDB in a temporary folder, with a user and a password as in <c>docker-compose.yml</c>.</summary>
internal sealed class PrivateMongo : IDisposable
{
    private const string Name = "supplychain";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supplychain-test-");
    private readonly string password = $"{Guid.NewGuid():N}";
    private readonly int port = FreePorts.Take();

    public PrivateMongo()
    {
        var data = folder.CreateSubdirectory("data").FullName;
        var command = new Command("mongod", "--dbpath", data, "--bind_ip", "127.0.0.1", "--port", $"{port}", "--nounixsocket", "--auth");
        Server = new Server("MongoDB", command, AnswersAsync);
    }

    public static bool IsInstalled => ((string[])["mongod", "mongodump", "mongorestore"]).All(program => Command.OnPath(program) is not null);

    public Server Server { get; }

    public string ConnectionString => $"mongodb://{Name}:{password}@127.0.0.1:{port}/{Name}?authSource=admin";

    private string Anonymous => $"mongodb://127.0.0.1:{port}/?serverSelectionTimeoutMS=500";

    private string Archive => $"--archive={Path.Combine(folder.FullName, "backup")}";

    public async Task CreateAsync()
    {
        await Server.StartAsync();
        // A server without users lets its own machine make the first.
        using var client = new MongoClient(Anonymous);
        await client.GetDatabase("admin").RunCommandAsync<BsonDocument>(
            new BsonDocument { { "createUser", Name }, { "pwd", password }, { "roles", new BsonArray { "root" } } });
    }

    public Task BackUpAsync() => new Command("mongodump", $"--uri={ConnectionString}", Archive).RunAsync();

    public Task RestoreAsync() => new Command("mongorestore", $"--uri={ConnectionString}", Archive, "--drop").RunAsync();

    public async Task EraseAsync()
    {
        using var client = new MongoClient(ConnectionString);
        await client.DropDatabaseAsync(Name);
    }

    public void Dispose()
    {
        Server.Dispose();
        folder.Delete(recursive: true);
    }

    private async Task<bool> AnswersAsync()
    {
        try
        {
            using var client = new MongoClient(Anonymous);
            await client.GetDatabase("admin").RunCommandAsync<BsonDocument>(new BsonDocument("ping", 1));
            return true;
        }
        catch (Exception failure) when (failure is MongoException or TimeoutException)
        {
            return false;
        }
    }
}
