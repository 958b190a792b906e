using System.Diagnostics;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

/// <summary>Records all of a subject's waiting events, refits once, and sends the forecast on its way.</summary>
internal sealed class StartRound(
    Documents<RoundState> states,
    Documents<WaitingEvent> waiting,
    Schedule schedule,
    ProductForecasts products,
    SeasonForecasts seasons,
    PlanningJobs jobs,
    TimeProvider clock) : IHandler<RoundDue>
{
    private const string Step = "forecast";

    /// <summary>Keeps messages and notifications small. The events beyond it wait for the next round.</summary>
    private const int MostCauses = 5_000;

    private const int EventsInMemory = 100, MostLinks = 100;

    /// <summary>While events keep coming this close together, the round waits for the rest of the burst.</summary>
    private static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(300);

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(4);

    public async Task HandleAsync(RoundDue message, CancellationToken cancellation)
    {
        var (subject, after) = message;
        if (await states.GetAsync(subject.KeyOf(), cancellation) is not { } state || state.Number != after)
            return;

        var newest = await waiting.RangeAsync(subject.Range().Reversed(), 2, cancellation);
        var now = clock.GetUtcNow();
        if (newest.Count == 0)
            await schedule.RestAsync(subject, after, cancellation);
        else if (newest.Count > 1 && now - newest[0].Since < Lull && (now - state.BusySince)?.Duration() < LongestWait)
            await states.UpdateAsync(subject.KeyOf(), current => current?.Number == after ? new(current, message) { Delay = Lull } : null, cancellation);
        else
            await StartAsync(subject, after + 1, now, cancellation);
    }

    private async Task StartAsync(Subject subject, long number, DateTimeOffset started, CancellationToken cancellation)
    {
        IForecasts forecasts = subject.Kind == SubjectKind.Product ? products : seasons;
        var taken = new List<(Cause Cause, string? TraceParent)>();
        await foreach (var events in waiting.ScanAsync(subject.Range(), cancellation, EventsInMemory).Take(MostCauses).Chunk(EventsInMemory))
        {
            await forecasts.RecordAsync(subject, [.. events.Select(each => each.Event)], cancellation);
            taken.AddRange(events.Select(each => (each.Event.Cause, each.TraceParent)));
        }
        if (taken.Count == 0)
        {
            await schedule.RestAsync(subject, number - 1, cancellation);
            return;
        }

        // A span has one parent, so the round goes on in the newest event's trace and links to the others.
        var links = taken.SkipLast(1).TakeLast(MostLinks)
            .SelectMany(each => ActivityContext.TryParse(each.TraceParent, null, out var other) ? [new ActivityLink(other)] : Array.Empty<ActivityLink>());
        using var span = Telemetry.Continue(taken[^1].TraceParent, $"{ForecastUpdateService.Name} {Step}", links: links)
            ?.SetTag($"supplychain.{subject.KindName}", subject.Id);
        var firstMessage = await RefitAsync(forecasts, subject, cancellation);
        var step = new WorkStep(ForecastUpdateService.Name, Step, started, clock.GetUtcNow());
        var round = new Round(subject, number, [.. taken.Select(each => each.Cause)], [step]);
        await states.UpdateAsync(
            subject.KeyOf(),
            state => state?.Number == number - 1 ? new(new RoundState(number, started), firstMessage(round)) : null,
            cancellation);
    }

    private async Task<Func<Round, IMessage>> RefitAsync(IForecasts forecasts, Subject subject, CancellationToken cancellation)
    {
        try
        {
            return await forecasts.RefitAsync(subject, cancellation);
        }
        catch (Exception fault) when (fault is not StoreUnavailableException && !cancellation.IsCancellationRequested)
        {
            var reason = jobs.Explain(fault, subject, ForecastUpdateService.Name, Step);
            return round => new PlanningFailed(round, reason);
        }
    }
}
