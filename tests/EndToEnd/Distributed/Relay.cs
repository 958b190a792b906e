using System.Net;
using System.Net.Sockets;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>Passes connections on to a server, so that a test can cut them without touching the server.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly DnsEndPoint server;
    private volatile TaskCompletionSource cut = new();

    public Relay(DnsEndPoint server)
    {
        this.server = server;
        listener.Start();
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>Closes every connection, and each new one at once.</summary>
    public void Cut() => cut.TrySetResult();

    public void Restore() => cut = new();

    public void Dispose()
    {
        Cut();
        listener.Dispose();
    }

    // Ends when the listener is disposed of.
    private async Task AcceptAsync()
    {
        while (true)
            _ = PassAsync(await listener.AcceptTcpClientAsync(), cut.Task);
    }

    private async Task PassAsync(TcpClient client, Task end)
    {
        using var caller = client;
        if (end.IsCompleted)
            return;
        using var callee = new TcpClient();
        await callee.ConnectAsync(server.Host, server.Port);
        caller.NoDelay = callee.NoDelay = true;
        await Task.WhenAny(end, caller.GetStream().CopyToAsync(callee.GetStream()), callee.GetStream().CopyToAsync(caller.GetStream()));
    }
}
