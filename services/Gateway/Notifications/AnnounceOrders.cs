using System.Text.Json.Nodes;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Files.Seasons;
using SupplyChain.Gateway.Catalog;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

internal sealed class AnnounceOrders(Documents<SeasonPlan> plans, Announcer announcer) : IHandler<OrdersDecided>
{
    public async Task HandleAsync(OrdersDecided message, CancellationToken cancellation)
    {
        var (round, version, orders, outcome) = message;
        var latest = await plans.UpdateAsync(
            round.Subject.KeyOf(),
            plan => plan?.Round >= round.Number ? null : new(new SeasonPlan(round.Number, round.EndedAt(), version, orders, outcome)),
            cancellation);
        // A later round has taken over its events, and older orders must not follow newer ones.
        if (latest?.Round > round.Number)
            return;

        var (type, result) = orders.Second is { } second
            ? (NotificationTypes.SecondOrderPublished, SeasonResultJson.Write(second, outcome))
            : (NotificationTypes.FirstOrderPublished, SeasonResultJson.Write(orders.First, outcome));
        await announcer.EndRoundAsync(round, type, new JsonObject { ["version"] = version }.With(result), cancellation);
    }
}
