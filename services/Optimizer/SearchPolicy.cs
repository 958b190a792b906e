using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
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

        await jobs.RunAsync(
            round,
            OptimizerService.Name,
            "search",
            limit => Search(message, last?.InForce, limit),
            (searched, proposal) => new PolicyProposed(searched, forecast, bound, proposal, last?.InForce),
            cancellation);
    }

    private Proposal Search(BoundComputed message, Policy? inForce, CancellationToken cancellation)
    {
        var (network, choices) = (message.Forecast.Network, message.Forecast.Choices);
        var tree = choices.Method == PlanningMethod.BranchAndBound ? new TreeSearchOptions() : null;
        using var timeUp = new CancellationTokenSource(TimeSpan.FromSeconds(tree is null ? ProductLimits.SearchSeconds : choices.TimeLimit));
        var options = settings.OptionsFor(choices) with { TreeSearch = tree, TimeUp = timeUp.Token };
        return Replanner.Levels(network, message.Bound, inForce, options, cancellation);
    }
}
