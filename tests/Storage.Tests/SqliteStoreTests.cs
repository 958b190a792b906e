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

    protected override IDocumentStore Open() => new SqliteStore(folder.FullName);

    private SqliteConnection Execute(string sql)
    {
        var connection = new SqliteConnection($"Data Source={File};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.ExecuteNonQuery();
        return connection;
    }
}
