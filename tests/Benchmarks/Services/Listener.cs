using System.Collections.Concurrent;
using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.Benchmarks.Services;

/// <summary>Follows the server-sent events, so that a wait ends the moment that its notification is out.</summary>
internal sealed class Listener : IDisposable
{
    private readonly ConcurrentDictionary<(string Subject, string EventId), TaskCompletionSource<long>> named = [];
    private readonly CancellationTokenSource stopping = new();
    private readonly GatewayClient api;

    public Listener(GatewayClient api)
    {
        this.api = api;
        _ = FollowAsync();
    }

    /// <returns>The place in the feed of the notification that names the event.</returns>
    public Task<long> NamedAsync(string subject, string eventId) => Naming(subject, eventId).Task.WaitAsync(Wait.Limit);

    public Task<long> NamedAsync(JsonNode update) => NamedAsync(update.Subject()!, update.Text("eventId"));

    /// <summary>Defines products, and waits for their first policies.</summary>
    public async Task DefineAsync(IReadOnlyList<string> products, Func<int, JsonNode> network)
    {
        var causes = new string[products.Count];
        await Parallel.ForAsync(0, products.Count, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (index, _) =>
            causes[index] = (await api.PutAsync($"products/{products[index]}", network(index))).Text("eventId"));
        foreach (var (product, cause) in products.Zip(causes))
            await NamedAsync(product, cause);
    }

    public void Dispose()
    {
        stopping.Cancel();
        stopping.Dispose();
    }

    private TaskCompletionSource<long> Naming(string subject, string eventId) =>
        named.GetOrAdd((subject, eventId), _ => new(TaskCreationOptions.RunContinuationsAsynchronously));

    private async Task FollowAsync()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/notifications") { Headers = { { "Last-Event-ID", "0" } } };
        using var response = await api.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        await foreach (var item in SseParser.Create(await response.Content.ReadAsStreamAsync(), (_, data) => JsonNode.Parse(data)!).EnumerateAsync(stopping.Token))
        {
            var failed = item.Data["failed"] is not null || item.Data.Text("type") == "update.rejected";
            foreach (var waiting in item.Data.CausedBy().Select(cause => Naming(item.Data.Subject() ?? "", cause)))
                _ = failed ? waiting.TrySetException(new InvalidOperationException(item.Data.Text("reason"))) : waiting.TrySetResult((long)item.Data["sequence"]!);
        }
    }
}
