using SupplyChain.Contracts.Jobs;
using SupplyChain.Files.Backtests;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Simulation.Jobs;

internal sealed class RunBacktest(JobSteps steps, PlatformSettings settings) : IHandler<BacktestPrepared>
{
    public Task HandleAsync(BacktestPrepared message, CancellationToken cancellation) =>
        steps.RunAsync(message.Ticket, SimulationService.Name, JobStep.Replay, run => Replay(message, run), cancellation);

    private JobEnded Replay(BacktestPrepared message, StepRun run)
    {
        var (ticket, facts, holdout) = message;
        var replay = new SalesReplay(facts, holdout);
        if (replay.Obstacle is { } obstacle)
            return JobSteps.Answer(ticket, new { Unavailable = obstacle });

        var result = replay.Run(ticket.Product, run.Adapt(settings.OptionsFor(facts.Choices)), present: null, run.Stop);
        var json = BacktestJson.Write(result);
        json["replanEvery"] = replay.ReplanEvery;
        json["missesTarget"] = replay.MissesTarget(result.Methods.Optimized);
        return JobSteps.Answer(ticket, json);
    }
}
