using System.Diagnostics.Metrics;
using SupplyChain.ServiceDefaults;

namespace SupplyChain.Gateway;

internal sealed class GatewayMetrics
{
    public GatewayMetrics(IMeterFactory meters)
    {
        var meter = meters.Create(Telemetry.Name);
        Accepted = meter.CreateCounter<long>(
            "supplychain.events.accepted", "{event}", "Events taken in, without duplicates.");
        Rejected = meter.CreateCounter<long>("supplychain.events.rejected", "{event}", "Events refused.");
        Announced = meter.CreateCounter<long>("supplychain.notifications", "{notification}", "Notifications, by type.");
        UpdateToPolicy = meter.CreateHistogram("supplychain.update_to_policy.duration", "s", "From taking an event in to the notification that names it.",
            advice: new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.1, 0.25, 0.5, 1, 2, 5, 10, 30, 60, 300, 1800] });
        Gap = meter.CreateHistogram("supplychain.policy.gap", "1", "Cost over lower bound, less 1, of the policy in force after each round.",
            advice: new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.005, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.25, 0.5] });
    }

    public Counter<long> Accepted { get; }

    public Counter<long> Rejected { get; }

    public Counter<long> Announced { get; }

    public Histogram<double> UpdateToPolicy { get; }

    public Histogram<double> Gap { get; }
}
