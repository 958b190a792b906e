namespace SupplyChain.Contracts.Rounds;

/// <summary>An event that was taken in, and that a notification will name.</summary>
/// <param name="TraceId">The W3C id of the trace in which it arrived.</param>
public sealed record Cause(string EventId, DateTimeOffset ReceivedAt, string TraceId);
