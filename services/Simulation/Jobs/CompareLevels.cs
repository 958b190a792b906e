using SupplyChain.Contracts.Jobs;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Simulation.Jobs;

/// <summary>Prices a user's own min/max on the forecast, and replays it on the latest sales, each beside ours.</summary>
internal sealed class CompareLevels(JobSteps steps, PlatformSettings settings) : IHandler<ComparisonPrepared>
{
    private const double WeeksPerYear = 52;
    private const int WeeksReplayed = 26, WeeksBetweenPlans = 4;

    public Task HandleAsync(ComparisonPrepared message, CancellationToken cancellation) =>
        steps.RunAsync(message.Ticket, SimulationService.Name, JobStep.Replay, run => Compare(message, run), cancellation);

    /// <summary>Where the length of a period is not known, it is a week.</summary>
    private static double PeriodsPerWeek(ReplayFacts facts) => (facts.Sales.PeriodsPerYear ?? WeeksPerYear) / WeeksPerYear;

    private static SideBySide Price(ComparisonPrepared message, PlanOptions options, CancellationToken cancellation)
    {
        var (_, network, facts, pairs, inForce) = message;
        if (!inForce.Covers(network))
            throw new InvalidInputException("", "Its stores have changed, and it has not been planned for them yet.");
        var ownOf = pairs.ByLocation();
        var own = inForce.With((store, _) => ownOf(store) ?? throw new InvalidInputException(
            "", $"Your levels leave out {(store is null ? "its warehouse" : $"its store \"{store}\"")}."));

        var ours = inForce.PriceOn(network, options, cancellation);
        var theirs = network.HasWarehouse
            ? PresentRulePricing.Price(network, own, options.Seed, cancellation)
            : FiguresOf(own.PriceOn(network, options, cancellation).Report);
        var misses = ours.MissedTargets(network).Count > 0;
        return new SideBySide(Weekly(theirs), Weekly(FiguresOf(ours.Report)), Products: 1, misses ? 1 : 0);

        WeeklyFigures Weekly((CostSplit Cost, double FillRate, double MeanStock) period)
        {
            var demand = PeriodsPerWeek(facts) * network.Stores.Sum(store => store.Demand.Mean);
            var cost = PeriodsPerWeek(facts) * (period.Cost.Total - period.Cost.Purchase);
            return new WeeklyFigures(cost, period.MeanStock, demand, period.FillRate * demand);
        }
    }

    private static (CostSplit Cost, double FillRate, double MeanStock) FiguresOf(SimulationReport report) =>
        (report.CostSplit, report.FillRate, report.Locations().Sum(location => location.OnHand));

    private static SideBySide Replay(ComparisonPrepared message, PlanOptions options, CancellationToken cancellation)
    {
        var periodsPerWeek = PeriodsPerWeek(message.Facts);
        var holdout = (int)Math.Round(WeeksReplayed * periodsPerWeek);
        var replay = new SalesReplay(message.Facts, holdout, (int)Math.Round(WeeksBetweenPlans * periodsPerWeek));
        if (replay.Obstacle is { } obstacle)
            throw new InvalidInputException("", obstacle);

        var ownOf = message.Own.ByLocation();
        var rule = PresentRule.MinMax((_, store) => ownOf(store));
        var result = replay.Run(message.Ticket.Product, options, rule, cancellation);
        var (own, ours) = (result.Methods.Present!, result.Methods.Optimized);
        var weeks = result.Periods.Count / periodsPerWeek;
        return new SideBySide(Weekly(own), Weekly(ours), Products: 1, replay.MissesTarget(ours) ? 1 : 0);

        WeeklyFigures Weekly(MethodOutcome all) =>
            new(all.Cost / weeks, all.MeanStock, all.Demand / weeks, all.Served / weeks);
    }

    private JobEnded Compare(ComparisonPrepared message, StepRun run)
    {
        var options = run.Adapt(settings.OptionsFor(message.Facts.Choices));
        var priced = Price(message, options, run.Stop);
        try
        {
            var replayed = Replay(message, options, run.Stop);
            return JobSteps.Answer(message.Ticket, new Compared(priced, replayed, NotReplayed: null));
        }
        catch (InvalidInputException obstacle)
        {
            return JobSteps.Answer(message.Ticket, new Compared(priced, Replayed: null, obstacle.Message));
        }
    }
}
