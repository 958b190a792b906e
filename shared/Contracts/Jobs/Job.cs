using System.Text.Json;

namespace SupplyChain.Contracts.Jobs;

/// <summary>Work on one product that a page has asked for. It changes no plan, and has queues of its own.</summary>
/// <param name="Id">The key of its <see cref="Job"/>.</param>
/// <param name="Deadline">When it fails, whether it is waiting or running then.</param>
public sealed record JobTicket(string Id, string Product, DateTimeOffset Deadline);

/// <summary>Where a job stands. The services read it to drop work that nobody waits for.</summary>
[StoredIn("gateway.jobs")]
public sealed record Job(JobTicket Ticket)
{
    /// <summary>The comparison that waits for it, if no page does.</summary>
    public string? PartOf { get; init; }

    public JobStep Step { get; init; }

    /// <summary>How much of the step is done, from 0 to 1.</summary>
    public double Share { get; init; }

    /// <summary>From then on it has a result or a problem, and never changes.</summary>
    public DateTimeOffset? EndedAt { get; init; }

    public JsonElement? Result { get; init; }

    public string? Problem { get; init; }
}

/// <summary>In the order in which a job passes those that it needs.</summary>
public enum JobStep
{
    Waiting,
    Forecast,
    Bound,
    Search,
    Price,
    Replay,
}

[SentTo("gateway.job-progress")]
public sealed record JobProgressed(string Id, JobStep Step, double Share) : IMessage;

/// <param name="Problem">Why there is no result, in words for a planner.</param>
[SentTo("gateway.job-results")]
public sealed record JobEnded(string Id, JsonElement? Result, string? Problem) : IMessage;
