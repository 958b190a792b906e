using SupplyChain.Gateway.Recovery;

namespace SupplyChain.Gateway.Api;

internal static class StallRoutes
{
    public static void MapStallRoutes(this IEndpointRouteBuilder stalls)
    {
        stalls.MapGet("", (StallMonitor monitor, CancellationToken cancellation) => monitor.ReportAsync(cancellation))
            .WithSummary("Stalled products and seasons, and what is in the queues between the services.");

        stalls.MapPost("/replay", (Replay replay, CancellationToken cancellation) => replay.RunAsync(cancellation))
            .WithSummary("Move failed messages back to their queues, and start every stalled round again.");
    }
}
