using System.Text.Json;
using SupplyChain.Inventory;
using SupplyChain.Storage.Backups;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>What was copied.</summary>
/// <param name="Store">Where the store is, in words for a user.</param>
public sealed record CopiedStore(string Store, long Documents);

/// <summary>Copies a store to one file and back. The file is the same for both kinds of store.</summary>
/// <param name="mongoDb">A connection string; null for SQLite.</param>
/// <param name="folder">SQLite's.</param>
public sealed class StoreBackups(string? mongoDb, string folder)
{
    /// <summary>A collection's name starts with the service that writes to it.</summary>
    private static readonly string[] Owners =
        ["gateway.", "forecast-update.", "bound-computation.", "optimizer.", "simulation."];

    /// <summary>The file appears only once it is whole.</summary>
    /// <exception cref="InvalidInputException">The store or the file cannot be used, or the store is empty.</exception>
    public CopiedStore BackUp(string file, CancellationToken cancellation) => Explaining(() =>
    {
        var partial = $"{file}.{Guid.NewGuid():N}.partial";
        try
        {
            using var store = Open(() => WholeSqlite.ForReading(WholeSqlite.PathIn(folder)));
            if (store.IsEmpty)
                throw new IOException($"{store.Name} holds nothing to back up.");

            long documents;
            using (var copy = WholeSqlite.ForWriting(partial))
            {
                store.CopyTo(copy, cancellation);
                documents = copy.Count;
            }

            File.Move(partial, file);
            return new CopiedStore(store.Name, documents);
        }
        finally
        {
            if (File.Exists(partial))
                File.Delete(partial);
        }
    });

    /// <summary>The whole file is checked before the store is touched.</summary>
    /// <param name="replace">Whether a store that holds something may lose it.</param>
    /// <exception cref="InvalidInputException">The store or the file cannot be used, or the store is not empty.</exception>
    public CopiedStore Restore(string file, bool replace, CancellationToken cancellation) => Explaining(() =>
    {
        using var backup = WholeSqlite.ForReading(file);
        backup.CheckIntact();
        foreach (var row in backup.Rows())
            CheckReadable(row, file, cancellation);

        using var store = Open(() => WholeSqlite.ForWriting(WholeSqlite.PathIn(Directory.CreateDirectory(folder).FullName)));
        if (!replace && !store.IsEmpty)
            throw new IOException($"{store.Name} is not empty. With --replace, all that it holds is lost.");
        store.ReplaceWith(backup.Rows(), cancellation);
        return new CopiedStore(store.Name, backup.Count);
    });

    internal static bool IsOurs(string collection) =>
        Owners.Any(owner => collection.StartsWith(owner, StringComparison.Ordinal));

    private static void CheckReadable(StoredRow row, string file, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            Envelope.Open<JsonElement>(row.Document);
        }
        catch (Exception fault) when (fault is JsonException or InvalidDataException)
        {
            throw new InvalidInputException(row.Collection, fault.Message, file);
        }
    }

    private static CopiedStore Explaining(Func<CopiedStore> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException("", failure.Message);
        }
    }

    private IWholeStore Open(Func<WholeSqlite> openSqlite) =>
        string.IsNullOrEmpty(mongoDb) ? openSqlite() : StoreSetup.OpenMongoDb(mongoDb, text => new WholeMongo(text, IsOurs));
}
