using SupplyChain.Contracts.Jobs;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Jobs;

/// <summary>Searches as <see cref="SearchPolicy"/> will after a commit: by the same method, from the same policy.</summary>
internal sealed class SearchWhatIf(Documents<LastDecision> decisions, JobSteps steps, PlatformSettings settings)
    : IHandler<WhatIfBounded>
{
    public async Task HandleAsync(WhatIfBounded message, CancellationToken cancellation)
    {
        var last = await decisions.GetAsync(Subject.Product(message.Ticket.Product).KeyOf(), cancellation);
        await steps.RunAsync(
            message.Ticket, OptimizerService.Name, JobStep.Search, run => Search(message, last, run), cancellation);
    }

    private WhatIfSearched Search(WhatIfBounded message, LastDecision? last, StepRun run)
    {
        var (ticket, forecast, bound) = message;
        var options = run.Adapt(settings.OptionsFor(forecast.Choices));
        var proposal = LevelSearch.Run(forecast.Changed, bound, last?.InForce, forecast.Choices, options, run.Stop);
        return new WhatIfSearched(ticket, forecast, bound, proposal, last?.Round ?? 0, last?.InForce);
    }
}
