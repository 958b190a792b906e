using System.Text.Json.Nodes;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

/// <summary>
/// The policy in force stays, and the orders are withheld. The round's events are stored all the same, and the next
/// event tries again.
/// </summary>
internal sealed class AnnounceFailure(
    ProductEntries products,
    Documents<CurrentForecast> forecasts,
    OrderBook orders,
    Documents<SeasonPlan> seasons,
    Announcer announcer) : IHandler<PlanningFailed>
{
    public async Task HandleAsync(PlanningFailed message, CancellationToken cancellation)
    {
        var (round, reason) = message;
        var isProduct = round.Subject.Kind == SubjectKind.Product;
        var (latestRound, version) =
            await (isProduct ? MarkProductAsync(round, reason, cancellation) : MarkSeasonAsync(round, reason, cancellation));
        // A later round has taken over its events.
        if (latestRound > round.Number)
            return;

        var type = isProduct ? NotificationTypes.PolicyKept : NotificationTypes.SecondOrderKept;
        var fields = new JsonObject { ["version"] = version, ["reason"] = $"It could not be planned. {reason}", ["failed"] = true };
        await announcer.EndRoundAsync(round, type, fields, cancellation);
    }

    private async Task<(long Round, long Version)> MarkProductAsync(
        Round round, string reason, CancellationToken cancellation)
    {
        var findings = (await forecasts.GetAsync(round.Subject.KeyOf(), cancellation))?.Findings ?? [];
        await orders.WithdrawAsync(round, $"It could not be planned. {reason}", hasEnded: false, cancellation);
        var marked = await products.RecordAsync(
            round, entry => entry with { Problem = reason, Findings = findings, IsPastEnd = false }, cancellation);
        return (marked?.Round ?? 0, marked?.Policy?.Version ?? 0);
    }

    private async Task<(long Round, long Version)> MarkSeasonAsync(
        Round round, string reason, CancellationToken cancellation)
    {
        var marked = await seasons.UpdateAsync(
            round.Subject.KeyOf(),
            plan => plan?.Round >= round.Number
                ? null
                : new(
                    new SeasonPlan(
                        round.Number, round.EndedAt(), plan?.Version ?? 0, plan?.Orders, plan?.Outcome, reason)),
            cancellation);
        return (marked!.Round, marked.Version);
    }
}
