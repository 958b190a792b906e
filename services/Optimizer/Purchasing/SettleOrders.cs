using SupplyChain.Contracts;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>
/// The latest request of a product that is bought together with others. Its round goes on from here once its supplier has
/// decided, and a later round on the same facts need not work it out again.
/// </summary>
/// <param name="Basis">A hash of all that it was worked out from.</param>
/// <param name="Planned">The round's orders as the product would have them.</param>
[StoredIn("optimizer.requests")]
internal sealed record StoredRequest(string Basis, RequestedOrders Requested, ReplenishmentPlanned Planned);

/// <summary>The decision that a product's round has waited for.</summary>
[SentTo("optimizer.settlements")]
internal sealed record PurchaseSettled(string Product, long Round, Settlement Settlement) : IMessage;

/// <summary>Puts a supplier's decision into a product's orders, and sends them on to be projected.</summary>
internal sealed class SettleOrders(
    Documents<StoredRequest> requests, PlanningJobs jobs, MessageBus bus, PlatformSettings settings)
    : IHandler<PurchaseSettled>
{
    public async Task HandleAsync(PurchaseSettled message, CancellationToken cancellation)
    {
        var stored = await requests.GetAsync(Subject.Product(message.Product).KeyOf(), cancellation);
        if (stored?.Planned is not { } planned || planned.Round.Number != message.Round)
            return;
        if (message.Settlement.Obstacle is { } obstacle)
        {
            await bus.SendAsync(new ReplenishmentWithheld(planned.Round, []) { Reason = obstacle }, cancellation);
            return;
        }

        await jobs.RunAsync(
            planned.Round,
            OptimizerService.Name,
            "settle",
            limit => Settle(planned.Proposal, planned.Basis, message.Settlement, limit),
            (round, proposal) => planned with { Round = round, Proposal = proposal },
            cancellation);
    }

    private OrderProposal Settle(
        OrderProposal asked, OrderBasis basis, Settlement settlement, CancellationToken cancellation)
    {
        var settled = Replanner.Settle(
            Forecast.Restore(basis.Network, basis.Outlook),
            basis.Stock,
            asked.ToOrders(),
            settlement.Changes,
            settings.OptionsFor(basis.Choices),
            basis.PeriodsAhead,
            cancellation);
        var lines = settled.Warehouse is { } purchase ? [purchase, .. settled.Stores] : settled.Stores;
        return asked with { Lines = [.. asked.Lines.Zip(lines, (line, order) => line with { Order = order })] };
    }
}
