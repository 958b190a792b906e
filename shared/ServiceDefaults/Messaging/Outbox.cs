using System.Diagnostics;
using System.Text.Json;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>Sends the messages that were saved with a document, and then removes them from it.</summary>
public sealed partial class Outbox(
    IEnumerable<OutboxLane> lanes, IDocumentStore store, MessageBus bus, IHostApplicationLifetime lifetime, TimeProvider clock, ILogger<Outbox> log) : BackgroundService
{
    private const int SendersPerLane = 64;

    private static readonly TimeSpan SweepInterval = TimeSpan.FromSeconds(2);

    /// <summary>How long a message is left to the replica that saved it, before any replica sends it.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly Dictionary<string, OutboxLane> lanes = lanes.ToDictionary(lane => lane.Collection);
    private long lastWarning;

    internal void Wake(string collection, string id) => lanes[collection].Add(id, changed: true);

    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Senders stop when the handlers do, which is before the host gets round to this service.
        var stopping = lifetime.ApplicationStopping;
        return Task.WhenAll(lanes.Values.SelectMany(lane =>
            Enumerable.Range(0, SendersPerLane).Select(_ => SendAllAsync(lane, stopping)).Append(SweepAsync(lane, stopping))));
    }

    /// <summary>Finds what a crash, an outage or a full lane left unsent. On start, that is everything.</summary>
    private async Task SweepAsync(OutboxLane lane, CancellationToken stopping)
    {
        for (var dueBy = DateTimeOffset.MaxValue; ; dueBy = clock.GetUtcNow() - Grace)
        {
            try
            {
                foreach (var id in await store.DueAsync(lane.Collection, dueBy, OutboxLane.Capacity, stopping))
                    lane.Add(id, changed: false);
            }
            catch (StoreUnavailableException outage)
            {
                Warn(lane, outage);
            }
            await Task.Delay(SweepInterval, stopping);
        }
    }

    private async Task SendAllAsync(OutboxLane lane, CancellationToken stopping)
    {
        while (true)
        {
            var id = await lane.TakeAsync(stopping);
            try
            {
                await SendAsync(lane.Collection, id, stopping);
            }
            catch (Exception failure)
            {
                stopping.ThrowIfCancellationRequested();
                Warn(lane, failure);
            }
            lane.Release(id);
        }
    }

    private async Task SendAsync(string collection, string id, CancellationToken stopping)
    {
        var stored = await store.GetAsync(collection, id, stopping);
        var sent = new HashSet<Guid>();
        while (stored is not null && Envelope.Open<JsonElement>(stored) is { Unsent.Count: > 0 } envelope)
        {
            foreach (var message in envelope.Unsent.Where(message => sent.Add(message.Id)))
                await SendAsync(message, stopping);
            if (await store.TryWriteAsync(collection, Envelope.Seal(envelope with { Unsent = [] }, id, stored.Version + 1), stopping))
                return;
            stored = await store.GetAsync(collection, id, stopping);
        }
    }

    private async Task SendAsync(UnsentMessage message, CancellationToken stopping)
    {
        // Bounded, because the time may come from another machine's clock.
        var early = Math.Min((message.SendAt - clock.GetUtcNow()).Ticks, SweepInterval.Ticks);
        if (early > 0)
            await Task.Delay(TimeSpan.FromTicks(early), stopping);
        using var span = Telemetry.Continue(message.TraceParent, $"outbox {message.Parcel.Queue}", ActivityKind.Producer);
        await bus.SendAsync(message.Parcel, stopping);
    }

    /// <summary>In an outage every sender fails at once, so one line a sweep is enough.</summary>
    private void Warn(OutboxLane lane, Exception failure)
    {
        var sweep = clock.GetUtcNow().UtcTicks / SweepInterval.Ticks;
        if (Interlocked.Exchange(ref lastWarning, sweep) != sweep)
            LogUnsent(failure is StoreUnavailableException ? null : failure, lane.Collection, failure.Message);
    }

    [LoggerMessage(LogLevel.Warning, "Messages stay in the outbox of {Collection} for another try. {Cause}")]
    private partial void LogUnsent(Exception? failure, string collection, string cause);
}
