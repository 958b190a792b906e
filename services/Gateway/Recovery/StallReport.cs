using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Recovery;

/// <summary>What holds planning up.</summary>
/// <param name="Products">How many are stalled. Likewise <paramref name="Seasons"/>.</param>
/// <param name="Oldest">The first hundred of them, by how long they have waited.</param>
/// <param name="Queues">Empty while RabbitMQ cannot be reached.</param>
/// <param name="Problems">
/// What is wrong with the store or the broker. Without the store, the stalls are the last known.
/// </param>
internal sealed record StallReport(
    DateTimeOffset CheckedAt,
    int Products,
    int Seasons,
    IReadOnlyList<Stall> Oldest,
    IReadOnlyList<QueueState> Queues,
    IReadOnlyList<string> Problems);
