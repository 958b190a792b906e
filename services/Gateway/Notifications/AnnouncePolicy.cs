using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Catalog;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Notifications;

/// <summary>Stores a decision first, so that whoever hears of a policy can read it.</summary>
internal sealed class AnnouncePolicy(
    Documents<PolicyVersion> versions, Documents<CurrentPolicy> policies, Documents<ProductEntry> entries, Announcer announcer, GatewayMetrics metrics)
    : IHandler<PolicyDecided>
{
    public async Task HandleAsync(PolicyDecided message, CancellationToken cancellation)
    {
        var (round, key) = (message.Round, message.Round.Subject.KeyOf());
        await Task.WhenAll(
            message.Published ? versions.InsertAsync(round.Subject.KeyOf(Key.Part(message.Version)), new(new PolicyVersion(message)), cancellation) : Task.CompletedTask,
            policies.UpdateAsync(key, current => current?.Decision.Round.Number >= round.Number ? null : new(new CurrentPolicy(message)), cancellation),
            entries.UpdateAsync(key, entry => entry is null ? null : new(entry.After(round, PolicySummary.Of(message, entry.Policy), problem: null)), cancellation));

        var fields = message.Published ? message.ToResultJson() : new() { ["version"] = message.Version };
        fields["reason"] = message.Reason;
        if (message.Published)
            fields["previousCost"] = message.Result.InForce is { } previous ? ResultJson.Write(previous.Cost) : null;
        await announcer.EndRoundAsync(round, message.Published ? NotificationTypes.PolicyPublished : NotificationTypes.PolicyKept, fields, cancellation);
        if (message.Result.Gap is { } gap)
            metrics.Gap.Record(gap);
    }
}
