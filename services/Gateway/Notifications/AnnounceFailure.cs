using System.Text.Json.Nodes;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

/// <summary>What was in force stays. The round's events are stored all the same, and the next event tries again.</summary>
internal sealed class AnnounceFailure(Documents<ProductEntry> products, Documents<SeasonPlan> seasons, Announcer announcer) : IHandler<PlanningFailed>
{
    public async Task HandleAsync(PlanningFailed message, CancellationToken cancellation)
    {
        var (round, reason) = message;
        var (type, version) = round.Subject.Kind == SubjectKind.Product
            ? (NotificationTypes.PolicyKept, await MarkProductAsync(round, reason, cancellation))
            : (NotificationTypes.SecondOrderKept, await MarkSeasonAsync(round, reason, cancellation));
        var fields = new JsonObject { ["version"] = version, ["reason"] = $"It could not be planned. {reason}", ["failed"] = true };
        await announcer.EndRoundAsync(round, type, fields, cancellation);
    }

    private async Task<long> MarkProductAsync(Round round, string reason, CancellationToken cancellation) =>
        (await products.UpdateAsync(round.Subject.KeyOf(), entry => entry is null ? null : new(entry.After(round, null, reason)), cancellation))?.Policy?.Version ?? 0;

    private async Task<long> MarkSeasonAsync(Round round, string reason, CancellationToken cancellation) => (await seasons.UpdateAsync(
        round.Subject.KeyOf(),
        plan => plan?.Round >= round.Number ? null : new(new SeasonPlan(round.Number, round.EndedAt(), plan?.Version ?? 0, plan?.Orders, plan?.Outcome, reason)),
        cancellation))!.Version;
}
