using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Stock;

/// <summary>The policy behind a product's orders, kept so that new stock alone needs no search.</summary>
/// <param name="Basis">A hash of all that the search depended on.</param>
[StoredIn("optimizer.order-policies")]
internal sealed record OrderPolicy(string Basis, Policy Policy);

/// <summary>
/// Works out today's orders as <c>supplychain replenish</c> does: by the best rule, searched from cold. The published
/// levels change only when that pays, so orders that followed them would depend on the order of past events.
/// </summary>
internal sealed class PlanReplenishment(
    Documents<CurrentForecast> forecasts,
    Documents<StockRecord> stocks,
    Documents<OrderPolicy> policies,
    PlanningJobs jobs,
    MessageBus bus,
    PlatformSettings settings,
    TimeProvider clock) : IHandler<ReplenishmentDue>
{
    public async Task HandleAsync(ReplenishmentDue message, CancellationToken cancellation)
    {
        var (round, choices) = message;
        var key = round.Subject.KeyOf();
        var stock = await stocks.GetAsync(key, cancellation) ?? StockRecord.Empty;
        if (await forecasts.GetAsync(key, cancellation) is not { Network: { } network } forecast)
        {
            await bus.SendAsync(new PlanningFailed(round, "Its sales have changed, and give no forecast."), cancellation);
            return;
        }
        stock = UnopenedLocations.CountedAsEmpty(stock, forecast, clock.GetUtcNow());
        if (ProposalDraft.Locations(network).Except(stock.Latest().Keys).ToList() is [_, ..] uncounted)
        {
            await bus.SendAsync(new ReplenishmentWithheld(round, uncounted), cancellation);
            return;
        }

        var basis = Fingerprint.Of(new { network, choices, settings.Seed });
        var known = await policies.GetAsync(key, cancellation);
        var policy = known?.Basis == basis ? known.Policy : null;
        List<string> settled = [];
        await jobs.RunAsync(
            round,
            OptimizerService.Name,
            "orders",
            limit =>
            {
                var options = settings.OptionsFor(choices) with { Rule = PolicyRule.Best };
                policy ??= Replanner.Levels(network, Replanner.Bound(network, options, limit), null, options, limit).Policy;
                var draft = new ProposalDraft(forecast, stock);
                settled.AddRange(draft.Settled);
                return draft.Propose(policy, choices, options, limit);
            },
            (planned, orders) => new ReplenishmentPlanned(planned, orders.Proposal, orders.Basis),
            cancellation);

        if (policy is not null && known?.Basis != basis)
            await policies.UpdateAsync(key, _ => new(new OrderPolicy(basis, policy)), cancellation);
        if (settled.Count > 0)
            await stocks.UpdateAsync(key, now => now is null ? null : new(Without(now, settled)), cancellation);
    }

    private static StockRecord Without(StockRecord stock, List<string> acceptances) =>
        stock with { Accepted = [.. stock.Accepted.ExceptBy(acceptances, orders => orders.EventId)] };
}
