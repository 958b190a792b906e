using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Optimizer.Stock;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

internal sealed class DecidePolicy(
    Documents<LastDecision> decisions,
    Documents<StockRecord> stock,
    Documents<CurrentForecast> forecasts,
    PlatformSettings settings,
    TimeProvider clock) : IHandler<PolicyPriced>
{
    public async Task HandleAsync(PolicyPriced message, CancellationToken cancellation)
    {
        var (key, options) = (message.Round.Subject.KeyOf(), settings.OptionsFor(message.Forecast.Choices));
        var hasStock = await stock.GetAsync(key, cancellation) is not null
            || UnopenedLocations.AreAll(await forecasts.GetAsync(key, cancellation));
        await decisions.UpdateAsync(
            key,
            last => Decide(last ?? new LastDecision(0, 0), message, options, clock.GetUtcNow(), hasStock),
            cancellation);
    }

    internal static Change<LastDecision>? Decide(
        LastDecision last, PolicyPriced message, PlanOptions options, DateTimeOffset now, bool hasStock = false)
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
        var policy = new PolicyDecided(decided, forecast, version, publish, reason, result) { OrdersFollow = hasStock };
        var state = new LastDecision(round.Number, version, result.Policy);
        return hasStock ? new(state, policy, new ReplenishmentDue(decided, forecast.Choices)) : new(state, policy);
    }
}
