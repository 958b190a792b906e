using SupplyChain.Storage;
using SupplyChain.Storage.Backups;
using static SupplyChain.Cli.Tests.Supplychain;

namespace SupplyChain.Cli.Tests;

public sealed class BackupCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Data => scratch.PathOf("data");

    private string Backup => scratch.PathOf("monday.db");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Data_of_an_earlier_format_comes_back_as_it_was(int version)
    {
        var before = Rows(WholeSqlite.PathIn(Fixture(version)));

        var saved = Json("backup", Backup, "--data", Data);
        var restored = Run("restore", Backup, "--data", scratch.PathOf("new/folder")).Succeeded();

        Assert.Equal(before.Count, (int)saved["documents"]!);
        Assert.StartsWith($"Restored {before.Count} documents", restored);
        Assert.Equal(before, Rows(WholeSqlite.PathIn(scratch.PathOf("new/folder"))));
        Assert.Equal([Backup], Directory.GetFiles(scratch.PathOf("")));
    }

    [Fact]
    public void Nothing_is_overwritten_unless_that_is_asked_for()
    {
        Run("backup", Backup, "--data", Fixture(1)).Succeeded();
        var later = Rows(WholeSqlite.PathIn(Fixture(3)));

        Run("backup", Backup, "--data", Data).Refused("monday.db", "exists already");
        Run("restore", Backup, "--data", Data).Refused("is not empty", "--replace");
        using (new SqliteStore(Data))
            Run("restore", Backup, "--data", Data, "--replace").Refused("is in use. Stop the services first.");

        Assert.Equal(later, Rows(WholeSqlite.PathIn(Data)));
        Run("restore", Backup, "--data", Data, "--replace").Succeeded();
        Assert.Equal(Rows(Backup), Rows(WholeSqlite.PathIn(Data)));
    }

    [Fact]
    public async Task A_file_that_is_no_whole_backup_of_this_release_changes_nothing()
    {
        Run("backup", Backup, "--data", Fixture(3)).Succeeded();
        var bytes = File.ReadAllBytes(Backup);
        File.WriteAllBytes(scratch.PathOf("cut.db"), bytes[..(bytes.Length / 2)]);
        using (var later = new SqliteStore(scratch.PathOf("later")))
            await later.TryWriteAsync("gateway.products", new("tea", 1, """{"schema":999,"state":{},"unsent":[]}"""));

        Restore(scratch.PathOf("cut.db")).Refused("cut.db");
        Restore(scratch.Write("sales.csv", "product,store,units\n")).Refused("sales.csv", "not a database");
        Restore(scratch.Write("empty.db", "")).Refused("neither a store nor a backup");
        Restore(scratch.PathOf("missing.db")).Refused("missing.db does not exist");
        Restore(WholeSqlite.PathIn(scratch.PathOf("later"))).Refused("gateway.products", "from a later release");

        Assert.Equal(Rows(Backup), Rows(WholeSqlite.PathIn(Data)));

        Outcome Restore(string file) => Run("restore", file, "--data", Data, "--replace");
    }

    [Fact]
    public void A_mistyped_folder_gives_no_empty_backup()
    {
        new SqliteStore(Data).Dispose();

        Run("backup", Backup, "--data", scratch.PathOf("dtaa")).Refused("dtaa", "does not exist");
        Run("backup", Backup, "--data", Data).Refused("holds nothing");

        Assert.Equal([Data], Directory.GetFileSystemEntries(scratch.PathOf("")));
    }

    private static List<StoredRow> Rows(string path)
    {
        using var file = WholeSqlite.ForReading(path);
        return [.. file.Rows()];
    }

    /// <summary>Makes it the data folder, and returns that.</summary>
    private string Fixture(int version)
    {
        if (Directory.Exists(Data))
            Directory.Delete(Data, recursive: true);
        var fixture = WholeSqlite.PathIn(Repository.PathOf($"tests/Services.Tests/Fixtures/version-{version}"));
        File.Copy(fixture, WholeSqlite.PathIn(Directory.CreateDirectory(Data).FullName));
        return Data;
    }
}
