using SupplyChain.Contracts.Jobs;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.BoundComputation.Jobs;

/// <summary>A what-if shows no bound, but its search may start from the bound's levels, as the commit's will.</summary>
internal sealed class BoundWhatIf(JobSteps steps, PlatformSettings settings) : IHandler<WhatIfFitted>
{
    public Task HandleAsync(WhatIfFitted message, CancellationToken cancellation) => steps.RunAsync(
        message.Ticket, BoundComputationService.Name, JobStep.Bound, run => Bound(message, run), cancellation);

    private WhatIfBounded Bound(WhatIfFitted message, StepRun run)
    {
        var (ticket, forecast) = message;
        var options = run.Adapt(settings.OptionsFor(forecast.Choices));
        Planner.Check(forecast.Changed, options);
        return new WhatIfBounded(ticket, forecast, Replanner.Bound(forecast.Changed, options, run.Stop));
    }
}
