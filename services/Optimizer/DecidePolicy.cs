using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

internal sealed class DecidePolicy(Documents<LastDecision> decisions, PlatformSettings settings, TimeProvider clock) : IHandler<PolicyPriced>
{
    public Task HandleAsync(PolicyPriced message, CancellationToken cancellation) => decisions.UpdateAsync(
        message.Round.Subject.KeyOf(),
        last =>
            Decide(
                last ?? new LastDecision(0, 0),
                message,
                settings.OptionsFor(message.Forecast.Choices),
                clock.GetUtcNow()),
        cancellation);

    internal static Change<LastDecision>? Decide(
        LastDecision last, PolicyPriced message, PlanOptions options, DateTimeOffset now)
    {
        var (round, forecast, comparedWith, proposed, kept) = message;
        if (last.Round >= round.Number)
            return null;
        if (!Equals(comparedWith, last.InForce))
        {
            // An earlier round published meanwhile, and its policy is now the one to beat.
            var bound = new BoundResult(proposed.LowerBound, new Dictionary<string, double>(), proposed.NoBoundReason, []);
            return new(last, new PolicyProposed(round, forecast, bound, new Proposal(proposed.Policy, proposed.Textbook.Policy, proposed.Search), last.InForce));
        }

        var (publish, reason, result) =
            Replanner.Decide(forecast.Network, new PolicyPrices(proposed, kept), last.InForce, options);
        var version = publish ? last.Version + 1 : last.Version;
        var decided = round.After(new WorkStep(OptimizerService.Name, "decide", now, now));
        return new(new LastDecision(round.Number, version, result.Policy), new PolicyDecided(decided, forecast, version, publish, reason, result));
    }
}
