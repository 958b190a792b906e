using System.Net;
using System.Net.Sockets;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>Loopback ports below those that the system gives to outgoing connections, so that one stays free while its server restarts.</summary>
public static class FreePorts
{
    private static int next = Random.Shared.Next(15_000, 30_000);

    /// <returns>The first of so many in a row.</returns>
    public static int Take(int count = 1)
    {
        while (true)
        {
            var first = Interlocked.Add(ref next, count) - count;
            if (Enumerable.Range(first, count).All(IsFree))
                return first;
        }
    }

    public static Uri TakeUrl() => new($"http://127.0.0.1:{Take()}");

    private static bool IsFree(int port)
    {
        try
        {
            // Not listening, so that a child process that is forked meanwhile cannot hold on to the port.
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
