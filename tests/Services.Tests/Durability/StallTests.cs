using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate;
using SupplyChain.Gateway.Recovery;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Services.Tests.Durability;

public sealed class StallTests : IAsyncLifetime
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    private static readonly Subject Product = Subject.Product("p");

    private readonly DataFolder folder = new();
    private Platform platform = null!;

    public async ValueTask InitializeAsync()
    {
        // The tests say when the monitor looks, so it does not run by itself.
        platform = await Platform.StartAsync(folder, services => services.Remove(services.Single(service =>
            service.ServiceType == typeof(IHostedService)
            && service.ImplementationFactory?.Method.ReturnType == typeof(StallMonitor))));
        await platform.DefineAsync("p");
        await UntilQueuesAreEmptyAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await platform.DisposeAsync();
        folder.Dispose();
    }

    [Fact]
    public async Task A_lost_round_restarts_with_no_further_event()
    {
        await LoseRoundAsync(Product, waited: TimeSpan.Zero, begun: TimeSpan.Zero);
        await platform.DisposeAsync();

        platform = await Platform.StartAsync(folder, "--SupplyChain:StalledAfterSeconds=1");

        await platform.NamedAsync("p", "stranded");
        Assert.Equal("[21]", (await platform.GetAsync("/api/products/p/sales"))["stores"]![0]!["units"]!.ToJsonString());
    }

    [Fact]
    public async Task A_stall_shows_in_the_list_and_the_metrics_until_it_is_replayed()
    {
        // Its last try began when it had waited 40 minutes, so the next is not due yet.
        await LoseRoundAsync(Product, waited: Hour, begun: Hour / 3);
        Assert.False(await RestartsAsync());

        var report = await ReportAsync();
        Assert.Equal((1, 0), ((int)report["products"]!, (int)report["seasons"]!));
        Assert.Equal("""{"kind":"product","id":"p"}""", Assert.Single(report["oldest"].Items())["subject"]!.ToJsonString());
        Assert.Equal("stalled", await StatusAsync());
        Assert.Equal(
            (1, 0), (Gauges()["supplychain.stalled product"], Gauges()["supplychain.queue.failed optimizer.bounds"]));

        Assert.Equal("""{"messages":0,"rounds":1}""", (await platform.PostAsync("/api/stalls/replay", "")).Text);

        await platform.NamedAsync("p", "stranded");
        await Platform.EventuallyAsync(async () => (int)(await ReportAsync())["products"]! == 0 ? report : null);
        Assert.Equal(("planned", 0), (await StatusAsync(), Gauges()["supplychain.stalled product"]));
    }

    [Fact]
    public async Task A_round_is_not_restarted_behind_a_backlog()
    {
        platform.Store.Refuse(Key.Part(2));
        (await platform.PutAsync("/api/products/held", Samples.Network())).Succeeded();
        await Platform.EventuallyAsync(async () =>
            (await QueuesAsync()).FirstOrDefault(queue => queue is ("gateway.policies", > 0, _, _)));
        await LoseRoundAsync(Product, waited: Hour, begun: Hour);

        Assert.False(await RestartsAsync());

        platform.Store.Refuse("nothing");
        await platform.NamedAsync("held", "definition-1");
        await UntilQueuesAreEmptyAsync();
        await Get<RestartRounds>().LookAsync(CancellationToken.None);
        await platform.NamedAsync("p", "stranded");
    }

    [Fact]
    public async Task Every_stalled_subject_is_found_once_however_many_events_wait()
    {
        Subject[] subjects = [.. ((string[])["a", "a-b", "a/b", "a0"]).Select(Subject.Product), Subject.Season("a")];
        foreach (var subject in subjects)
        {
            await HoldAsync(subject, begun: TimeSpan.Zero);
            await Task.WhenAll(Enumerable.Range(0, 130).Select(index => StrandAsync(subject, $"e{index}", Hour)));
        }
        await LoseRoundAsync(Product, waited: TimeSpan.Zero, begun: TimeSpan.Zero);

        var found = await Get<Stalls>().FindAsync(CancellationToken.None).Select(stall => stall.Subject).ToListAsync();

        Assert.Equal(subjects.Select(subject => subject.KeyOf()).Order(), found.Select(subject => subject.KeyOf()).Order());
    }

    private T Get<T>()
        where T : notnull => platform.Services.GetRequiredService<T>();

    private Task<IReadOnlyList<QueueState>> QueuesAsync() => Get<WorkQueues>().CountAsync(CancellationToken.None);

    private Task<string> UntilQueuesAreEmptyAsync() =>
        Platform.EventuallyAsync(async () => (await QueuesAsync()).All(queue => queue.Waiting == 0) ? "empty" : null);

    /// <summary>Leaves the store as a purged queue would: an event waits, and its round is under way for ever.</summary>
    private async Task LoseRoundAsync(Subject subject, TimeSpan waited, TimeSpan begun)
    {
        await HoldAsync(subject, begun);
        await StrandAsync(subject, "stranded", waited);
    }

    private Task<RoundState?> HoldAsync(Subject subject, TimeSpan begun) => Get<Documents<RoundState>>().UpdateAsync(
        subject.KeyOf(), _ => new(new RoundState(2, DateTimeOffset.UtcNow - begun)), CancellationToken.None);

    private Task<bool> StrandAsync(Subject subject, string eventId, TimeSpan waited)
    {
        var cause = new Cause(eventId, DateTimeOffset.UtcNow - waited, new string('1', 32));
        var accepted = new EventAccepted(subject, cause) { Observations = [new Observation("A", "1", 21)] };
        return Get<Documents<WaitingEvent>>().InsertAsync(
            subject.WaitingKeyOf(cause), new(new WaitingEvent(accepted, cause.ReceivedAt, null)), CancellationToken.None);
    }

    private async Task<bool> RestartsAsync()
    {
        var before = await Get<Documents<RoundState>>().GetAsync(Product.KeyOf(), CancellationToken.None);
        await Get<RestartRounds>().LookAsync(CancellationToken.None);
        return before != await Get<Documents<RoundState>>().GetAsync(Product.KeyOf(), CancellationToken.None);
    }

    private async Task<JsonNode> ReportAsync()
    {
        await Get<StallMonitor>().LookAsync(CancellationToken.None);
        return await platform.GetAsync("/api/stalls");
    }

    private async Task<string?> StatusAsync() =>
        (string?)(await platform.GetAsync("/api/products"))["products"]![0]!["status"];

    /// <summary>By the instrument's name and the value of its tag.</summary>
    private Dictionary<string, long> Gauges()
    {
        var values = new Dictionary<string, long>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument is ObservableGauge<long> && instrument.Meter.Scope == Get<IMeterFactory>())
                listener.EnableMeasurementEvents(instrument);
        };
        listener.SetMeasurementEventCallback<long>(
            (gauge, value, tags, _) => values[$"{gauge.Name} {tags[0].Value}"] = value);
        listener.Start();
        listener.RecordObservableInstruments();
        return values;
    }
}
