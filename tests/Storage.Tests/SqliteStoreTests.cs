using Microsoft.Data.Sqlite;

namespace SupplyChain.Storage.Tests;

public sealed class SqliteStoreTests : StoreContract, IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supplychain-store-");

    private string File => Path.Combine(folder.FullName, "supplychain.db");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_file_from_a_later_release_is_refused()
    {
        Open().Dispose();
        Execute("PRAGMA user_version = 2").Dispose();

        Assert.Contains("later release", Assert.Throws<IOException>(Open).Message);
    }

    [Fact]
    public void A_file_that_is_no_database_is_refused_by_name_and_left_alone()
    {
        var text = string.Concat(Enumerable.Repeat("product,store,units\n", 100));
        System.IO.File.WriteAllText(File, text);

        Assert.Contains(File, Assert.Throws<IOException>(Open).Message);
        Assert.Equal(text, System.IO.File.ReadAllText(File));
    }

    [Fact]
    public async Task A_locked_file_is_an_outage_that_ends_with_the_lock()
    {
        using var store = Open();
        using (Execute("BEGIN IMMEDIATE"))
            await Assert.ThrowsAsync<StoreUnavailableException>(() => store.TryWriteAsync(Collection, new("a", 1, "")));

        Assert.True(await store.TryWriteAsync(Collection, new("a", 1, "")));
    }

    [Fact]
    public async Task A_backup_taken_amid_writes_opens_as_a_store_whose_readers_wait_for_no_writer()
    {
        var restored = folder.CreateSubdirectory("restored").FullName;
        var backup = Path.Combine(restored, "supplychain.db");
        using var store = Open();
        await store.TryWriteAsync(Collection, new("before", 1, "kept"));

        var backingUp = Task.Run(() => Execute($"VACUUM INTO '{backup}'").Dispose());
        for (var version = 1; !backingUp.IsCompleted; version++)
            Assert.True(await store.TryWriteAsync(Collection, new("during", version, "")));
        await backingUp;

        using var copy = new SqliteStore(restored);
        using var writer = Execute("BEGIN EXCLUSIVE", backup);
        Assert.Equal("kept", (await copy.GetAsync(Collection, "before"))?.Body);
    }

    protected override IDocumentStore Open() => new SqliteStore(folder.FullName);

    private SqliteConnection Execute(string sql, string? file = null)
    {
        var connection = new SqliteConnection($"Data Source={file ?? File};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
        return connection;
    }
}
