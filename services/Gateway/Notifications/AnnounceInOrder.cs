using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Notifications;

/// <summary>
/// Sees to it that subscribers hear of the policy in force, and of no older one after it, when a decision is lost or late.
/// </summary>
internal sealed class AnnounceInOrder(
    Documents<PolicyVersion> versions, Documents<CurrentPolicy> policies, ProductEntries entries,
    AnnouncePolicy announce) : IHandler<PolicyDecided>
{
    private const string LostReason = "An earlier round chose this policy, but its notification was lost.";

    public async Task HandleAsync(PolicyDecided message, CancellationToken cancellation)
    {
        var (round, subject) = (message.Round, message.Round.Subject);
        var versionKey = subject.KeyOf(Key.Part(message.Version));
        var current = (await policies.GetAsync(subject.KeyOf(), cancellation))?.Decision;
        // The product has been deleted since, and its policies with it.
        var entry = current is null ? await entries.GetAsync(subject.Id, cancellation) : null;
        if (entry is { Life: ProductLife.Deleted } && entry.Round > round.Number)
            return;

        var publisher = (await versions.GetAsync(versionKey, cancellation))?.Decision.Round ?? round;
        var publishes = publisher.Number == round.Number;

        if (current?.Round.Number > round.Number && !(publishes && current.Version == message.Version))
        {
            // The later round has taken over its events.
            if (message.Published)
                await versions.InsertAsync(versionKey, new(new PolicyVersion(message)), cancellation);
            return;
        }
        var lost = publishes && !message.Published;
        await announce.HandleAsync(lost ? message with { Published = true, Reason = LostReason } : message, cancellation);
    }
}
