using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Optimizer.Purchasing;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Stock;

/// <summary>Works out what a product asks for today as <c>supplychain replenish</c> does, by the best rule.</summary>
internal sealed class PlanReplenishment(
    Documents<CurrentForecast> forecasts,
    Documents<StockRecord> stocks,
    Documents<OrderPolicy> policies,
    Documents<StoredRequest> requests,
    PurchaseTerms purchaseTerms,
    RequestFiling filing,
    PlanningJobs jobs,
    MessageBus bus,
    PlatformSettings settings,
    TimeProvider clock) : IHandler<ReplenishmentDue>
{
    public async Task HandleAsync(ReplenishmentDue message, CancellationToken cancellation)
    {
        var (round, key) = (message.Round, message.Round.Subject.KeyOf());
        var stock = await stocks.GetAsync(key, cancellation) ?? StockRecord.Empty;
        if (await forecasts.GetAsync(key, cancellation) is not { Network: { } network } forecast)
        {
            await bus.SendAsync(new PlanningFailed(round, "Its sales have changed, and give no forecast."), cancellation);
            return;
        }

        stock = UnopenedLocations.CountedAsEmpty(stock, forecast, clock.GetUtcNow());
        await (ProposalDraft.Locations(network).Except(stock.Latest().Keys).ToList() is [_, ..] uncounted
            ? filing.WithholdAsync(message, uncounted, cancellation)
            : PlanAsync(message, forecast, stock, cancellation));
    }

    private static StockRecord Without(StockRecord stock, IReadOnlyList<string> acceptances) =>
        stock with { Accepted = [.. stock.Accepted.ExceptBy(acceptances, orders => orders.EventId)] };

    private async Task PlanAsync(
        ReplenishmentDue message, CurrentForecast forecast, StockRecord stock, CancellationToken cancellation)
    {
        var ((round, choices), (supplier, rhythm)) = (message, message.Supply);
        var key = round.Subject.KeyOf();
        var terms = await OrderTerms.ReadAsync(purchaseTerms, supplier, cancellation);
        var policyBasis = OrderPolicy.BasisOf(forecast.Network!, rhythm, choices, settings.Seed);
        var known = await policies.GetAsync(key, cancellation) is { } kept && kept.Basis == policyBasis ? kept.Policy : null;
        var earlier = terms.TieProducts ? await requests.GetAsync(key, cancellation) : null;
        await jobs.RunThenAsync(round, OptimizerService.Name, "orders", Plan, GoOnAsync, cancellation);

        Draft Plan(CancellationToken limit)
        {
            var options = settings.OptionsFor(choices) with { Rule = PolicyRule.Best };
            var draft = new ProposalDraft(forecast, rhythm, stock);
            var basis = draft.ToBasis(known ?? OrderPolicy.Search(draft.Network, options, limit), choices);
            var hash = Fingerprint.Of(new { policyBasis, basis.Outlook, basis.Stock, basis.PeriodsAhead, terms.HaveLimits });
            var requested = earlier?.Basis == hash ? earlier.Requested : Request(basis, options, limit);
            var purchase = draft.WithAcceptances(requested.Purchase);
            var filed = FiledRequest.Of(hash, purchase, terms, draft.Today);
            var planned = new ReplenishmentPlanned(round, draft.ToProposal(requested.Orders), basis);
            return new Draft(new StoredRequest(hash, requested, planned), filed, [.. draft.Settled]);
        }

        RequestedOrders Request(OrderBasis basis, PlanOptions options, CancellationToken limit) => Replanner.Request(
            round.Subject.Id,
            Forecast.Restore(basis.Network, basis.Outlook),
            basis.Policy,
            basis.Stock,
            options,
            terms.HaveLimits,
            basis.PeriodsAhead,
            limit);

        async Task GoOnAsync(Round done, Draft draft)
        {
            var request = draft.Request with { Planned = draft.Request.Planned with { Round = done } };
            var policy = new OrderPolicy(policyBasis, request.Planned.Basis.Policy);
            if (known is null)
                await policies.UpdateAsync(key, _ => new(policy), cancellation);
            await filing.FileAsync(message, terms, request, draft.Filed, cancellation);
            if (draft.Settled.Count > 0)
                await stocks.UpdateAsync(key, now => now is null ? null : new(Without(now, draft.Settled)), cancellation);
        }
    }

    /// <param name="Settled">The acceptances that can make no difference any more.</param>
    private sealed record Draft(StoredRequest Request, FiledRequest Filed, IReadOnlyList<string> Settled);
}
