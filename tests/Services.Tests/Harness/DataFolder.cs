namespace SupplyChain.Services.Tests.Harness;

internal sealed class DataFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("supplychain-services-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
