using System.Diagnostics;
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
    Version1Migration migration,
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
        await migration.Done.WaitAsync(cancellation);
        if (await states.GetAsync(subject.KeyOf(), cancellation) is not { } state || state.Number != after)
            return;

        var newest = await waiting.RangeAsync(subject.Range().Reversed(), 2, cancellation);
        var now = clock.GetUtcNow();
        if (newest.Count == 0)
            await schedule.RestAsync(subject, after, cancellation);
        else if (newest.Count > 1 && now - newest[0].Since < Lull && (now - state.BusySince)?.Duration() < LongestWait)
            await states.UpdateAsync(subject.KeyOf(), current => current?.Number == after ? new(current, message) { Delay = Lull } : null, cancellation);
        else
            await StartAsync(subject, state, now, cancellation);
    }

    private async Task StartAsync(
        Subject subject, RoundState before, DateTimeOffset started, CancellationToken cancellation)
    {
        var (number, onlyStock, isBulk) = (before.Number + 1, true, true);
        IForecasts forecasts = subject.Kind == SubjectKind.Product ? products : seasons;
        var taken = new List<(Cause Cause, string? TraceParent)>();
        await foreach (var events in waiting.ScanAsync(subject.Range(), cancellation, EventsInMemory).Take(MostCauses).Chunk(EventsInMemory))
        {
            await forecasts.RecordAsync(subject, [.. events.Select(each => each.Event)], cancellation);
            onlyStock &= events.All(each => each.Event.OnlyStock);
            isBulk &= events.All(each => each.Event.IsBulk);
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
        var (firstMessage, basis) = await RefitAsync(forecasts, subject, onlyStock, before.Basis, cancellation);
        var step = new WorkStep(ForecastUpdateService.Name, Step, started, clock.GetUtcNow());
        var round = new Round(subject, number, [.. taken.Select(each => each.Cause)], [step]) { IsBulk = isBulk };
        await states.UpdateAsync(
            subject.KeyOf(),
            state => state?.Number == number - 1 ? new(new RoundState(number, started, basis), firstMessage(round)) : null,
            cancellation);
    }

    private async Task<Refit> RefitAsync(
        IForecasts forecasts, Subject subject, bool onlyStock, ForecastBasis? before, CancellationToken cancellation)
    {
        try
        {
            return await forecasts.RefitAsync(subject, onlyStock, before, cancellation);
        }
        catch (Exception fault) when (fault is not StoreUnavailableException && !cancellation.IsCancellationRequested)
        {
            var reason = jobs.Explain(fault, subject.Id, ForecastUpdateService.Name, Step);
            return new Refit(round => new PlanningFailed(round, reason));
        }
    }
}
