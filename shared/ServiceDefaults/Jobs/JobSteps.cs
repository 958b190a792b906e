using System.Text.Json;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;
using SupplyChain.Files.Json;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Jobs;

/// <summary>Runs a service's step of a job: reports its progress, and stops it once nobody waits for it.</summary>
public sealed class JobSteps(Documents<Job> jobs, MessageBus bus, PlanningJobs planning, TimeProvider clock)
{
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(400);

    /// <summary>The message that ends a job well.</summary>
    public static JobEnded Answer<T>(JobTicket ticket, T result) =>
        new(ticket.Id, JsonSerializer.SerializeToElement(result, PlatformJson.Options), Problem: null);

    /// <summary>Does the work and sends the message that it gives, or ends the job with the reason why it failed.</summary>
    public Task RunAsync(
        JobTicket ticket, string service, JobStep step, Func<StepRun, IMessage> work, CancellationToken cancellation) =>
        RunAsync(ticket, service, step, run => Task.FromResult(work(run)), cancellation);

    /// <summary>The same for work that reads the store.</summary>
    public async Task RunAsync(
        JobTicket ticket, string service, JobStep step, Func<StepRun, Task<IMessage>> work, CancellationToken cancellation)
    {
        if (!await IsAwaitedAsync(ticket, cancellation))
            return;
        var name = JsonNamingPolicy.CamelCase.ConvertName(step.ToString());
        using var span = Telemetry.Source.StartActivity($"{service} job {name}")
            ?.SetTag("supplychain.product", ticket.Product);
        await bus.SendAsync(new JobProgressed(ticket.Id, step, 0), cancellation);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var run = new StepRun(stop.Token);
        var running = Task.Factory.StartNew(
            () => work(run), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();
        try
        {
            if (!await WatchAsync(ticket, step, run, running, cancellation))
                return;
        }
        finally
        {
            // The queue's next message must not start beside work that is still winding down.
            await stop.CancelAsync();
            await Task.WhenAny(running);
        }

        Parcel next;
        try
        {
            next = Parcel.Of(await running);
        }
        catch (Exception fault) when (fault is not StoreUnavailableException && !cancellation.IsCancellationRequested)
        {
            var reason = planning.Explain(fault, ticket.Product, service, name);
            next = Parcel.Of(new JobEnded(ticket.Id, Result: null, reason));
        }
        await bus.SendAsync(next, cancellation);
    }

    /// <returns>False if the job ended before the work did.</returns>
    private async Task<bool> WatchAsync(
        JobTicket ticket, JobStep step, StepRun run, Task running, CancellationToken cancellation)
    {
        double reported = 0;
        while (await Task.WhenAny(running, Task.Delay(ReportInterval, cancellation)) != running)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!await IsAwaitedAsync(ticket, cancellation))
                return false;
            if (run.Share > reported)
                await bus.SendAsync(new JobProgressed(ticket.Id, step, reported = run.Share), cancellation);
        }
        return true;
    }

    /// <summary>The Gateway itself ends a job that is past its deadline.</summary>
    private async Task<bool> IsAwaitedAsync(JobTicket ticket, CancellationToken cancellation) =>
        clock.GetUtcNow() < ticket.Deadline && await jobs.GetAsync(ticket.Id, cancellation) is { EndedAt: null };
}
