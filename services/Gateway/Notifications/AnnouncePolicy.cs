using System.Text.Json;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Catalog;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Notifications;

/// <summary>Stores a decision first, so that whoever hears of a policy can read it.</summary>
internal sealed class AnnouncePolicy(
    Documents<PolicyVersion> versions,
    Documents<CurrentPolicy> policies,
    ProductEntries entries,
    Announcer announcer,
    GatewayMetrics metrics)
    : IHandler<PolicyDecided>
{
    public async Task HandleAsync(PolicyDecided message, CancellationToken cancellation)
    {
        var (round, key) = (message.Round, message.Round.Subject.KeyOf());
        await Task.WhenAll(
            message.Published ? versions.InsertAsync(round.Subject.KeyOf(Key.Part(message.Version)), new(new PolicyVersion(message)), cancellation) : Task.CompletedTask,
            policies.UpdateAsync(key, current => current?.Decision.Round.Number >= round.Number ? null : new(new CurrentPolicy(message)), cancellation),
            entries.RecordAsync(round, entry => With(entry, message), cancellation, isOver: !message.OrdersFollow));

        var fields = message.Published ? message.ToResultJson() : new() { ["version"] = message.Version };
        fields["reason"] = message.Reason;
        if (message.Published)
            fields["previousCost"] = message.Result.InForce is { } previous ? ResultJson.Write(previous.Cost) : null;
        if (message.Forecast.Findings is [_, ..] findings)
            fields["warnings"] = JsonSerializer.SerializeToNode(findings, PlatformJson.Options);

        var type = message.Published ? NotificationTypes.PolicyPublished : NotificationTypes.PolicyKept;
        await (message.OrdersFollow
            ? announcer.AnnounceAsync(Notification.Of(round, type, fields), cancellation)
            : announcer.EndRoundAsync(round, type, fields, cancellation));
        if (message.Result.Gap is { } gap)
            metrics.Gap.Record(gap);
    }

    private static ProductEntry With(ProductEntry entry, PolicyDecided decision) =>
        entry with
        {
            Policy = PolicySummary.Of(decision, entry.Policy),
            Joint = decision.Result.Joint,
            Problem = null,
            IsPastEnd = false,
            Findings = decision.Forecast.Findings,
        };
}
