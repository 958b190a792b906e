namespace SupplyChain.Services.Tests.Harness;

internal sealed class DataFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("supplychain-services-").FullName;

    public static DataFolder OfFixture(string name)
    {
        var folder = new DataFolder();
        File.Copy(
            Repository.PathOf($"tests/Services.Tests/Fixtures/{name}/supplychain.db"), $"{folder.Path}/supplychain.db");
        return folder;
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
