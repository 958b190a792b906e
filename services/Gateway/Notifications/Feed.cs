using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Notifications;

/// <summary>Every notification once, in one order that all replicas of the Gateway agree on.</summary>
internal sealed class Feed(Documents<FeedEntry> entries, Documents<FeedMark> marks)
{
    /// <summary>How soon a reader learns of what another replica has added.</summary>
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private TaskCompletionSource appended = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Ends when this replica adds an entry, or it is time to look for another's. Take it before reading.</summary>
    public Task Changed => Task.WhenAny(appended.Task, Task.Delay(PollInterval));

    public async Task<long> LastSequenceAsync(CancellationToken cancellation) => await BeforeAsync(null, 1, cancellation) is [var last] ? last.Sequence : 0;

    /// <summary>Oldest first.</summary>
    public Task<IReadOnlyList<FeedEntry>> AfterAsync(long sequence, int limit, CancellationToken cancellation) =>
        entries.RangeAsync(KeyRange.All.Past(Key.Part(sequence)), limit, cancellation);

    /// <summary>Newest first.</summary>
    public Task<IReadOnlyList<FeedEntry>> BeforeAsync(long? sequence, int limit, CancellationToken cancellation) =>
        entries.RangeAsync(KeyRange.All.Reversed().Past(Key.Part(sequence ?? long.MaxValue)), limit, cancellation);

    /// <summary>The first notification that ended a round with this cause; null while there is none.</summary>
    public async Task<FeedEntry?> NamingAsync(Subject subject, Cause cause, CancellationToken cancellation)
    {
        // From a little before the event, because the two times may come from different machines' clocks.
        var since = subject.Range().Past(subject.KeyOf(Key.Part(cause.ReceivedAt.AddMinutes(-1))));
        await foreach (var mark in marks.ScanAsync(since, cancellation, pageSize: 50))
        {
            if (await entries.GetAsync(Key.Part(mark.Sequence), cancellation) is { } entry && entry.Notification.Causes.Contains(cause))
                return entry;
        }
        return null;
    }

    /// <summary>
    /// Adds a notification, unless it is there. Every attempt tries the same places in the same order, from where the feed
    /// ended at the first, so a repeat meets the entry before it meets a free place.
    /// </summary>
    /// <param name="send">Is called with the entry, and again by every repeat until one call has succeeded.</param>
    public async Task AppendAsync(Notification notification, Func<FeedEntry, Task> send, CancellationToken cancellation)
    {
        string[] parts = [Key.Part(notification.Time), notification.EventId];
        var key = notification.Subject?.KeyOf(parts) ?? Key.Of(["none", .. parts]);
        var end = await LastSequenceAsync(cancellation);
        var mark = (await marks.UpdateAsync(key, known => known is null ? new(new FeedMark(notification.EventId, end + 1)) : null, cancellation))!;
        if (mark.Sent)
            return;

        var entry = new FeedEntry(mark.Sequence, notification);
        while ((await entries.UpdateAsync(Key.Part(entry.Sequence), taken => taken is null ? new(entry) : null, cancellation))!.Notification.EventId != notification.EventId)
            entry = entry with { Sequence = entry.Sequence + 1 };
        await marks.UpdateAsync(key, known => known!.Sequence == entry.Sequence ? null : new(known with { Sequence = entry.Sequence }), cancellation);
        Interlocked.Exchange(ref appended, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

        await send(entry);
        await marks.UpdateAsync(key, _ => new(mark with { Sequence = entry.Sequence, Sent = true }), cancellation);
    }
}

/// <summary>Where a notification is in the feed, filed by subject and time.</summary>
/// <param name="Sequence">Its place or, until it has one, the first place to try.</param>
[StoredIn("gateway.feed-marks")]
internal sealed record FeedMark(string EventId, long Sequence, bool Sent = false);
