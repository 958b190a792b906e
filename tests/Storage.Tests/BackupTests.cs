using MongoDB.Driver;
using SupplyChain.Storage.Backups;

namespace SupplyChain.Storage.Tests;

public sealed class BackupTests : IDisposable
{
    private static readonly string? Server = Environment.GetEnvironmentVariable("SUPPLYCHAIN_TEST_MONGODB");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supplychain-store-");
    private readonly string prefix = $"test-{Guid.NewGuid():N}.";
    private bool usedMongo;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        folder.Delete(recursive: true);
        if (!usedMongo)
            return;
        using var client = new MongoClient(Server);
        var database = client.GetDatabase(new MongoUrl(Server).DatabaseName ?? "supplychain");
        foreach (var name in database.ListCollectionNames().ToList().Where(name => name.Contains(prefix)))
            database.DropCollection(name);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_copy_taken_amid_writes_is_of_one_instant(bool isMongo)
    {
        using var store = OpenStore(isMongo);
        await Task.WhenAll(
            Enumerable.Range(0, 300).Select(i => store.TryWriteAsync(prefix + "between", new($"{i}", 1, ""))));
        for (var round = 0; round < 5; round++)
        {
            // The first is always written before the second, but they are read in either order.
            var (first, second) = round % 2 == 0 ? ("a", "z") : ("z", "a");
            var id = $"{round}";
            var writing = Task.Run(async () =>
            {
                for (var version = 1; version <= 8; version++)
                {
                    await store.TryWriteAsync(prefix + first, new(id, version, ""));
                    await store.TryWriteAsync(prefix + second, new(id, version, ""));
                }
            });
            while (!writing.IsCompleted)
            {
                var rows = Copy(isMongo);
                long VersionIn(string name) =>
                    rows.Find(row => row.Collection == prefix + name && row.Document.Id == id).Document?.Version ?? 0;
                Assert.InRange(VersionIn(first) - VersionIn(second), 0, 1);
            }
        }

        Assert.Equal(310, Copy(isMongo).Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_store_is_replaced_by_exactly_the_rows_or_not_at_all(bool isMongo)
    {
        using (var store = OpenStore(isMongo))
        {
            await store.TryWriteAsync(prefix + "gone", new("old", 1, "old"));
            await store.TryWriteAsync(prefix + "kept", new("other", 1, "old"));
        }

        var before = Copy(isMongo);
        var due = DateTimeOffset.FromUnixTimeMilliseconds(1_700_000_000_123);
        List<StoredRow> rows = [.. Enumerable.Range(0, 250).Select(
            i => new StoredRow(prefix + "kept", new($"{i:000}", 7, "Köln 🍵", i == 3 ? due : null)))];

        Assert.Throws<InvalidDataException>(
            () => Replace(rows.Select((row, i) => i < 200 ? row : throw new InvalidDataException())));
        Assert.Equal(before, Copy(isMongo));
        Replace(rows[..150]);
        Assert.Equal(rows[..150], Copy(isMongo));

        using var restored = OpenStore(isMongo);
        Assert.Equal(["003"], await restored.DueAsync(prefix + "kept", due, 10));
        Assert.True(await restored.TryWriteAsync(prefix + "kept", new("000", 8, "goes on")));

        void Replace(IEnumerable<StoredRow> all)
        {
            using var whole = isMongo
                ? OpenMongo()
                : (IWholeStore)WholeSqlite.ForWriting(WholeSqlite.PathIn(folder.FullName));
            whole.ReplaceWith(all, Cancellation);
        }
    }

    [Fact]
    public async Task Collections_of_others_in_the_same_database_are_neither_copied_nor_dropped()
    {
        using var store = OpenStore(isMongo: true);
        await store.TryWriteAsync("other-" + prefix + "x", new("theirs", 1, ""));
        using var whole = OpenMongo();

        whole.ReplaceWith([], Cancellation);

        Assert.True(whole.IsEmpty);
        Assert.NotNull(await store.GetAsync("other-" + prefix + "x", "theirs"));
    }

    private IDocumentStore OpenStore(bool isMongo)
    {
        Needs.That(!isMongo || !string.IsNullOrEmpty(Server), "SUPPLYCHAIN_TEST_MONGODB does not name a MongoDB server.");
        usedMongo |= isMongo;
        return isMongo ? new MongoStore(Server!) : new SqliteStore(folder.FullName);
    }

    private WholeMongo OpenMongo() => new(Server!, name => name.StartsWith(prefix, StringComparison.Ordinal));

    private List<StoredRow> Copy(bool isMongo)
    {
        using var whole = isMongo ? OpenMongo() : (IWholeStore)WholeSqlite.ForReading(WholeSqlite.PathIn(folder.FullName));
        using var file = WholeSqlite.ForWriting(Path.Combine(folder.FullName, $"{Guid.NewGuid():N}.db"));
        whole.CopyTo(file, Cancellation);
        return [.. file.Rows()];
    }
}
