using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>The publisher and subscriber of <c>examples/python</c>.</summary>
internal sealed class PythonClient
{
    /// <summary>The one that the python3-pika package installs for.</summary>
    private const string Python = "/usr/bin/python3";

    private readonly Uri broker;

    private PythonClient(Uri broker) => this.broker = broker;

    public static async Task<PythonClient> FindAsync(Uri broker)
    {
        using var probe = File.Exists(Python) ? new Command(Python, "-c", "import pika").Start() : null;
        Needs.That(probe is not null && await probe.ExitAsync() == 0, "The python3-pika package is not installed.");
        return new PythonClient(broker);
    }

    /// <summary>Publishes a file of that folder, or one with a full path, while the subscriber listens.</summary>
    /// <returns>The trace id that the publisher printed, and the first notification that the subscriber did.</returns>
    public async Task<(string TraceId, JsonNode Notification)> ExchangeAsync(string file, string pattern, params string[] options)
    {
        using var subscriber = Script("subscribe.py", pattern, "--count", "1").Start();
        await subscriber.UntilItSaysAsync("Listening");
        var traceId = await Script("publish.py", [PathOf(file), .. options]).RunAsync();

        Assert.True(await subscriber.ExitAsync() == 0, subscriber.Log);
        return (traceId, JsonNode.Parse(subscriber.Output.Single())!);
    }

    private static string PathOf(string file) => Path.Combine(Repository.PathOf("examples/python"), file);

    private Command Script(string name, params string[] arguments) => new Command(Python, [PathOf(name), .. arguments]).With(("AMQP_URL", broker.OriginalString));
}
