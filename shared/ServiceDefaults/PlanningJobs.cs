using System.Diagnostics;
using Microsoft.Extensions.Logging;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ServiceDefaults;

/// <summary>Runs the computing steps of a round. Each ends in a message, so that no round is left hanging.</summary>
public sealed partial class PlanningJobs(MessageBus bus, TimeProvider clock, ILogger<PlanningJobs> log)
{
    /// <summary>RabbitMQ takes back a delivery after 30 minutes.</summary>
    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(20);

    /// <summary>Does the work, and sends the message that follows from it, or <see cref="PlanningFailed"/>.</summary>
    /// <param name="next">Is given the round with this step added.</param>
    public Task RunAsync<T>(
        Round round,
        string service,
        string step,
        Func<CancellationToken, T> work,
        Func<Round, T, IMessage> next,
        CancellationToken cancellation) =>
        RunAsync(round, service, step, work, (done, result) => Sending(next(done, result), cancellation), cancellation);

    /// <summary>The same where the result has to be stored, and not only sent.</summary>
    /// <param name="then">Sees to it that the round goes on. It is not called if the work fails.</param>
    public Task RunThenAsync<T>(
        Round round,
        string service,
        string step,
        Func<CancellationToken, T> work,
        Func<Round, T, Task> then,
        CancellationToken cancellation) =>
        RunAsync(round, service, step, work, (done, result) => () => then(done, result), cancellation);

    private Func<Task> Sending(IMessage message, CancellationToken cancellation)
    {
        var parcel = Parcel.Of(message);
        return () => bus.SendAsync(parcel, cancellation);
    }

    private async Task RunAsync<T>(
        Round round,
        string service,
        string step,
        Func<CancellationToken, T> work,
        Func<Round, T, Func<Task>> prepare,
        CancellationToken cancellation)
    {
        using var span = Telemetry.Source.StartActivity($"{service} {step}")?.SetTag($"supplychain.{round.Subject.KindName}", round.Subject.Id);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(TimeLimit);
        var started = clock.GetUtcNow();
        Round Done() => round.After(new WorkStep(service, step, started, clock.GetUtcNow()));

        Func<Task> goOn;
        try
        {
            var result = await Task.Factory.StartNew(() => work(limit.Token), limit.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            goOn = prepare(Done(), result);
        }
        catch (Exception thrown) when (!cancellation.IsCancellationRequested)
        {
            // The work is a pure function of its message, so another try would fail in the same way.
            goOn = Sending(new PlanningFailed(Done(), Explain(thrown, round.Subject.Id, service, step)), cancellation);
        }
        await goOn();
    }

    /// <summary>Why a step failed, in words for a planner. A fault of the platform's own goes to the log instead.</summary>
    public string Explain(Exception fault, string subject, string service, string step)
    {
        Activity.Current?.SetStatus(ActivityStatusCode.Error, fault.Message);
        if (fault is InvalidInputException)
            return fault.Message;
        if (fault is OperationCanceledException)
            return $"The {step} step took more than {TimeLimit.TotalMinutes} minutes.";
        LogFault(fault, step, subject);
        return $"The {step} step met an internal error, which is in the log of the {service} service.";
    }

    [LoggerMessage(LogLevel.Error, "The {Step} step failed for {Subject}")]
    private partial void LogFault(Exception fault, string step, string subject);
}
