using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

internal sealed class DecidePolicy(Documents<LastDecision> decisions, PlatformSettings settings, TimeProvider clock) : IHandler<PolicyPriced>
{
    public Task HandleAsync(PolicyPriced message, CancellationToken cancellation) => decisions.UpdateAsync(
        message.Round.Subject.KeyOf(),
        last => Decide(last ?? new LastDecision(0, 0), message, message.Forecast.Choices.Margin ?? settings.Margin, clock.GetUtcNow()),
        cancellation);

    internal static Change<LastDecision>? Decide(LastDecision last, PolicyPriced message, double margin, DateTimeOffset now)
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

        var (publish, reason) = Judge(forecast, last.InForce, proposed, kept, margin);
        var (version, result) = publish ? (last.Version + 1, proposed) : (last.Version, kept!);
        var decided = round.After(new WorkStep(OptimizerService.Name, "decide", now, now));
        return new(new LastDecision(round.Number, version, result.Policy), new PolicyDecided(decided, forecast, version, publish, reason, result));
    }

    private static (bool Publish, string Reason) Judge(ProductForecast forecast, Policy? inForce, PlanResult proposed, PlanResult? kept, double margin)
    {
        if (forecast.Choices.SetByHandFor(forecast.Network) is { } byHand)
            return (kept is null || !byHand.Equals(inForce), "These levels were set by hand.");
        var (publish, reason) = inForce is null ? (true, "This is the product's first policy.") : ChangeRule.Judge(forecast.Network, proposed, kept, margin);
        return (publish, forecast.Choices.Policy is null ? reason : $"The levels set by hand are not for the product's stores, so they do not apply. {reason}");
    }
}
