namespace SupplyChain.EndToEnd.Harness;

/// <summary>The product on free loopback ports and in a temporary folder. Disposing of it leaves nothing behind.</summary>
public abstract class Platform : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supplychain-test-");

    protected Platform(string? apiKey = null) => Api = new GatewayClient(Url, apiKey);

    public Uri Url { get; } = FreePorts.TakeUrl();

    public GatewayClient Api { get; }

    public string DataFolder => PathOf("data");

    public List<Server> Servers { get; } = [];

    public string Log => string.Join('\n', Servers.Select(server => server.Log));

    /// <summary>A place in the temporary folder.</summary>
    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Starts whatever is not running, and waits until everything is ready.</summary>
    public virtual Task StartAsync() => Task.WhenAll(Servers.Select(server => server.StartAsync()));

    public void Dispose()
    {
        Api.Dispose();
        Servers.ForEach(server => server.Dispose());
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }
}
