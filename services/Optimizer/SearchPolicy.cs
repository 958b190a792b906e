using SupplyChain.Contracts.Products;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

internal sealed class SearchPolicy(Documents<LastDecision> decisions, PlanningJobs jobs, PlatformSettings settings) : IHandler<BoundComputed>
{
    public async Task HandleAsync(BoundComputed message, CancellationToken cancellation)
    {
        var (round, forecast, bound) = message;
        var last = await decisions.GetAsync(round.Subject.KeyOf(), cancellation);
        if (last?.Round >= round.Number)
            return;

        var options = settings.OptionsFor(forecast.Choices);
        await jobs.RunAsync(
            round,
            OptimizerService.Name,
            "search",
            limit => LevelSearch.Run(forecast.Network, bound, last?.InForce, forecast.Choices, options, limit),
            (searched, proposal) => new PolicyProposed(searched, forecast, bound, proposal, last?.InForce),
            cancellation);
    }
}
