using System.Diagnostics.Metrics;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Recovery;

/// <summary>
/// The latest <see cref="StallReport"/> as gauges. What could not be counted is left out, and is never 0.
/// </summary>
internal static class StallMetrics
{
    public static void Observe(IMeterFactory meters, StallMonitor monitor)
    {
        var meter = meters.Create(Telemetry.Name);
        Gauge("supplychain.stalled", "{subject}", "Products and seasons whose events have waited too long.", report =>
            [Of(report.Products, "kind", "product"), Of(report.Seasons, "kind", "season")]);
        Gauge("supplychain.queue.waiting", "{message}", "Messages that no replica has taken yet.", report =>
            ByQueue(report, queue => queue.Waiting));
        Gauge("supplychain.queue.failed", "{message}", "Messages in the queue's error queue.", report =>
            ByQueue(report, queue => queue.Failed));

        void Gauge(string name, string unit, string about, Func<StallReport, IEnumerable<Measurement<long>>> measure) =>
            meter.CreateObservableGauge(name, () => monitor.Latest is { } report ? measure(report) : [], unit, about);
    }

    private static IEnumerable<Measurement<long>> ByQueue(StallReport report, Func<QueueState, long> count) =>
        report.Queues.Select(queue => Of(count(queue), "queue", queue.Name));

    private static Measurement<long> Of(long value, string tag, string text) =>
        new(value, KeyValuePair.Create<string, object?>(tag, text));
}
