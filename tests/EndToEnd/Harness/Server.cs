namespace SupplyChain.EndToEnd.Harness;

/// <summary>A program that listens, and that can be killed and started again at the same address.</summary>
public sealed class Server(string name, Command command, Func<Task<bool>> isReady) : IDisposable
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    private ChildProcess? process;

    /// <summary>One that is ready when its <c>/health</c> says so.</summary>
    public Server(string name, Command command, Uri url)
        : this(name, command, () => IsHealthyAsync(url))
    {
    }

    public string Name => name;

    public ChildProcess Process => process ?? throw new InvalidOperationException($"{name} is not running.");

    public string Log => $"--- {name}\n{process?.Log ?? "not running"}";

    /// <summary>Starts it unless it is running, and waits until it is ready.</summary>
    public Task StartAsync() => Launch().UntilAsync($"{name} to be ready", isReady);

    /// <summary>The same without waiting.</summary>
    public ChildProcess Launch() => process ??= command.Start();

    /// <summary><c>kill -9</c>.</summary>
    public void Kill() => Interlocked.Exchange(ref process, null)?.Dispose();

    public void Dispose() => Kill();

    private static async Task<bool> IsHealthyAsync(Uri url)
    {
        try
        {
            using var response = await Http.GetAsync(new Uri(url, "/health"));
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
