namespace SupplyChain.Storage.Backups;

public readonly record struct StoredRow(string Collection, StoredDocument Document);

/// <summary>All of a store's documents at once. Calls throw <see cref="IOException"/> if the store cannot be used.</summary>
public interface IWholeStore : IDisposable
{
    /// <summary>Where it is, in words for a user and without any password.</summary>
    string Name { get; }

    bool IsEmpty { get; }

    /// <summary>Makes a file hold what the store held at one instant, while the store may go on being written to.</summary>
    void CopyTo(WholeSqlite file, CancellationToken cancellation);

    /// <summary>Makes the store hold these documents and no others. If that fails part way, it keeps what it had.</summary>
    void ReplaceWith(IEnumerable<StoredRow> rows, CancellationToken cancellation);
}
