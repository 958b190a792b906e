using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Optimizer.Purchasing;
using SupplyChain.Optimizer.Stock;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

internal sealed class DecidePolicy(
    Documents<LastDecision> decisions,
    Documents<StockRecord> stock,
    SupplierEntries entries,
    PurchaseTerms terms,
    PlatformSettings settings,
    TimeProvider clock) : IHandler<PolicyPriced>
{
    public async Task HandleAsync(PolicyPriced message, CancellationToken cancellation)
    {
        var (key, options) = (message.Round.Subject.KeyOf(), settings.OptionsFor(message.Forecast.Choices));
        var hasStock = message.Forecast.IsLaunch || await stock.GetAsync(key, cancellation) is not null;
        var isFiled = !hasStock && await IsFiledAsync(message, cancellation);
        await decisions.UpdateAsync(
            key,
            last => Decide(last ?? new LastDecision(0, 0), message, options, clock.GetUtcNow(), hasStock, isFiled),
            cancellation);
    }

    internal static Change<LastDecision>? Decide(
        LastDecision last,
        PolicyPriced message,
        PlanOptions options,
        DateTimeOffset now,
        bool hasStock = false,
        bool isFiled = false)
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
        if (hasStock)
        {
            var due = new ReplenishmentDue(decided, forecast.Choices) { Supply = forecast.Supply, Joint = result.Joint };
            return new(state, policy, due);
        }
        var stockless = new PlannedWithoutStock(decided, forecast.Supply.Supplier, result.Joint);
        return isFiled ? new(state, stockless, policy) : new(state, policy);
    }

    /// <summary>Whether a product belongs in its supplier's entries even without stock, or is in some already.</summary>
    private async Task<bool> IsFiledAsync(PolicyPriced message, CancellationToken cancellation) =>
        (await OrderTerms.ReadAsync(terms, message.Forecast.Supply.Supplier, cancellation)).TieProducts
        || await entries.GetAsync(message.Round.Subject, cancellation) is not null;
}
