using System.Net;
using System.Net.Sockets;
using MongoDB.Driver;

namespace SupplyChain.Storage.Tests;

/// <summary>Runs against the server that <c>SUPPLYCHAIN_TEST_MONGODB</c> names, in collections that it drops afterwards.</summary>
public sealed class MongoStoreTests : StoreContract, IDisposable
{
    private static readonly string? Server = Environment.GetEnvironmentVariable("SUPPLYCHAIN_TEST_MONGODB");

    private bool opened;

    public void Dispose()
    {
        if (!opened)
            return;
        using var client = new MongoClient(Server);
        client.GetDatabase(new MongoUrl(Server).DatabaseName ?? "supplychain").DropCollection(Collection);
    }

    [Fact]
    public async Task A_server_that_does_not_answer_is_an_outage()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        using var store = new MongoStore($"mongodb://{silent.LocalEndpoint}/?directConnection=true");

        await Assert.ThrowsAsync<StoreUnavailableException>(() => store.GetAsync(Collection, "a"));
    }

    [Fact]
    public async Task A_document_that_can_never_be_stored_is_no_outage()
    {
        using var store = Open();
        var document = new StoredDocument("a", 1, new string('x', 16 << 20));

        await Assert.ThrowsAsync<InvalidDataException>(() => store.TryWriteAsync(Collection, document));
    }

    protected override IDocumentStore Open()
    {
        Needs.That(!string.IsNullOrEmpty(Server), "SUPPLYCHAIN_TEST_MONGODB does not name a MongoDB server.");
        opened = true;
        return new MongoStore(Server!);
    }
}
