namespace SupplyChain.Contracts.Rounds;

/// <summary>
/// One pass of a subject through the services, on behalf of all the events that were waiting when it began.
/// A subject has one round under way at a time, so a burst costs a few searches and crowds out no other subject.
/// </summary>
/// <param name="Number">The version of the forecast. It rises by subject.</param>
/// <param name="Causes">Oldest first. The round continues the trace of the last.</param>
/// <param name="Steps">The work done so far.</param>
public sealed record Round(Subject Subject, long Number, IReadOnlyList<Cause> Causes, IReadOnlyList<WorkStep> Steps)
{
    /// <summary>Whether all its events came through the backlog.</summary>
    public bool IsBulk { get; init; }

    public Round After(WorkStep step) => this with { Steps = [.. Steps, step] };
}

/// <summary>One service's work on a round. The time between two steps was spent in a queue.</summary>
public sealed record WorkStep(string Service, string Name, DateTimeOffset StartedAt, DateTimeOffset EndedAt);
