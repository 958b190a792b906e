namespace SupplyChain.Contracts.Suppliers;

/// <summary>A supplier's order has to be decided again. It stays until that has been done.</summary>
/// <param name="IsBulk">Whether it can wait for the rest of an upload or another bulk change.</param>
[StoredIn("optimizer.pending-decisions")]
public sealed record PendingDecision(string Supplier, bool IsBulk, DateTimeOffset Since)
{
    /// <summary>Whether a job has begun on it, so that a further change needs another.</summary>
    public bool IsTaken { get; init; }
}
