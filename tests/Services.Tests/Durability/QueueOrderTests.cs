using System.Text;
using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Gateway.Intake;

namespace SupplyChain.Services.Tests.Durability;

/// <summary>
/// A figure and its correction from one queue, without <c>recordedAt</c>, across a crash and a redelivery.
/// </summary>
public sealed class QueueOrderTests : IDisposable
{
    private static readonly JsonNode Original = Samples.Update("p", "original", 1, 90);
    private static readonly JsonNode Correction = Samples.Update("p", "correction", 1, 21);

    private readonly DataFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_correction_waits_for_its_original_and_other_figures_do_not()
    {
        await using (var crashing = await Platform.StartAsync(folder))
        {
            await crashing.DefineAsync("p");
            crashing.Store.Refuse("product/p/original");
            using var crash = new CancellationTokenSource();
            var deliver = Subscribe(crashing, redelivered: false, crash.Token);

            Task[] held = [deliver(Original), deliver(Correction)];
            await deliver(Samples.Update("p", "unrelated", 2, 19));
            await crashing.NamedAsync("p", "unrelated");
            await crash.CancelAsync();

            foreach (var taking in held)
                await Assert.ThrowsAnyAsync<OperationCanceledException>(() => taking);
        }

        await using var platform = await Platform.StartAsync(folder);
        await RedeliverAsync(platform, Original, Correction);

        Assert.Equal("[21,19]", await UnitsAsync(platform));
    }

    [Fact]
    public async Task A_correction_stands_though_its_original_was_dated_by_a_clock_that_is_ahead()
    {
        await using (var ahead = await Platform.StartAsync(folder))
        {
            await ahead.DefineAsync("p");
            ahead.Services.GetRequiredService<Arrivals>().StayAfter(DateTimeOffset.UtcNow.AddHours(1));
            await Subscribe(ahead, redelivered: false)(Original);
        }

        await using var platform = await Platform.StartAsync(folder);
        await RedeliverAsync(platform, Original, Correction);

        Assert.Equal("[21]", await UnitsAsync(platform));
    }

    [Fact]
    public async Task An_original_that_was_refused_keeps_its_date_when_it_is_delivered_again()
    {
        await using var platform = await Platform.StartAsync(folder);
        await Subscribe(platform, redelivered: false)(Original);
        await platform.DefineAsync("p");
        await Subscribe(platform, redelivered: false)(Correction);

        await RedeliverAsync(platform, Original, Correction);

        Assert.Equal("[21]", await UnitsAsync(platform));
    }

    private static Func<JsonNode, Task> Subscribe(Platform platform, bool redelivered, CancellationToken crash = default)
    {
        var take = platform.Services.GetRequiredService<QueueIntake>()
            .Subscribe(EventKind.DemandUpdate, crash);
        return update => take(new QueuedEvent(Encoding.UTF8.GetBytes(update.ToJsonString()), redelivered));
    }

    private static async Task RedeliverAsync(Platform platform, params JsonNode[] updates)
    {
        await Task.WhenAll(updates.Select(Subscribe(platform, redelivered: true)));
        foreach (var update in updates)
        {
            await Platform.EventuallyAsync(async () =>
                (await platform.NotificationsAsync("p")).Find(told => Plans(told, update)));
        }
    }

    private static bool Plans(JsonNode told, JsonNode update) =>
        (string?)told["type"] != "update.rejected" && told.Causes().Contains((string)update["eventId"]!);

    private static async Task<string> UnitsAsync(Platform platform) =>
        (await platform.GetAsync("/api/products/p/sales"))["stores"]![0]!["units"]!.ToJsonString();
}
