using SupplyChain.Contracts.Jobs;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Simulation.Jobs;

/// <summary>Prices and decides as a round will after a commit, and publishes nothing.</summary>
internal sealed class PriceWhatIf(JobSteps steps, PlatformSettings settings) : IHandler<WhatIfSearched>
{
    public Task HandleAsync(WhatIfSearched message, CancellationToken cancellation) =>
        steps.RunAsync(message.Ticket, SimulationService.Name, JobStep.Price, run => Price(message, run), cancellation);

    private static double Demand(Network network) => network.Stores.Sum(store => store.Demand.Mean);

    private JobEnded Price(WhatIfSearched message, StepRun run)
    {
        var (ticket, (now, changed, choices), bound, proposal, round, inForce) = message;
        var options = run.Adapt(settings.OptionsFor(choices));
        var prices = Replanner.Price(changed, proposal, bound, inForce, options, run.Stop);
        var committed = Replanner.Decide(changed, prices, inForce, options).Result;

        var overrideOf = choices.Overrides.ByLocation();
        var unplanned = choices.SetByHandFor(changed) ?? inForce?.With((store, levels) => overrideOf(store) ?? levels);
        var answer = new WhatIfAnswer(
            round,
            Priced(inForce, now),
            Priced(unplanned, changed),
            PricedPolicy.Of(committed, changed),
            Demand(now) > 0 ? Demand(changed) / Demand(now) - 1 : 0);
        return JobSteps.Answer(ticket, answer);

        PricedPolicy? Priced(Policy? policy, Network network) =>
            policy?.Covers(network) == true ? PricedPolicy.Of(policy.PriceOn(network, options, run.Stop), network) : null;
    }
}
