using SupplyChain.Contracts.Seasons;
using SupplyChain.Inventory.Seasons;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

internal sealed class SolveSeason(PlanningJobs jobs) : IHandler<SeasonUpdated>
{
    public Task HandleAsync(SeasonUpdated message, CancellationToken cancellation) => jobs.RunAsync(
        message.Round,
        OptimizerService.Name,
        "solve",
        _ => Solve(message.Season, message.Signals),
        (round, orders) => new OrdersProposed(round, orders),
        cancellation);

    private static SeasonOrders Solve(Season season, IReadOnlyList<Signal> signals)
    {
        var first = SeasonPlanner.FirstOrder(season);
        if (signals.Count == 0)
            return new SeasonOrders(season, 0, first, null);

        var second = SeasonPlanner.SecondOrder(season, SeasonUpdate.FromSignals(signals, season.Ordered ?? first.WholeUnits));
        if (season.Ordered is null)
            second = second with { Warnings = [.. second.Warnings, "The season has no \"ordered\", so this assumes that the recommended first order was placed."] };
        return new SeasonOrders(season, signals.Count, first, second);
    }
}
