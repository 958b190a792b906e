using System.Text.Json.Nodes;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>The notifications so far, read from the Gateway page by page.</summary>
public sealed class NotificationFeed(GatewayClient api)
{
    private const int PageSize = 1_000;

    private readonly List<JsonNode> read = [];

    /// <summary>Oldest first.</summary>
    public async Task<IReadOnlyList<JsonNode>> AllAsync()
    {
        while (true)
        {
            var page = (await api.GetAsync($"/api/notifications?after={read.Count}&limit={PageSize}"))["notifications"]!.AsArray();
            lock (read)
            {
                // Another caller may have added some of them meanwhile.
                read.AddRange(page.Where(notification => (long)notification!["sequence"]! > read.Count).Select(notification => notification!));
                if (page.Count < PageSize)
                    return [.. read];
            }
        }
    }

    /// <summary>Waits for the first notification that names an event of a product or a season.</summary>
    public async Task<JsonNode> NamingAsync(string subject, string eventId) =>
        (await NamingAllAsync(subject, [eventId])).First(notification => notification.CausedBy().Contains(eventId));

    /// <summary>Waits until each of the events has been named, other than as rejected.</summary>
    /// <returns>The subject's notifications.</returns>
    public Task<List<JsonNode>> NamingAllAsync(string subject, IReadOnlyCollection<string> eventIds) => Wait.ForAsync(
        $"notifications for {subject} that name {eventIds.Count} event(s), such as {eventIds.First()}",
        async () =>
        {
            var own = (await AllAsync()).Where(notification => notification.Subject() == subject && notification.Text("type") != "update.rejected").ToList();
            return eventIds.Except(own.SelectMany(Events.CausedBy)).Any() ? null : own;
        });
}
