using Microsoft.Data.Sqlite;

namespace SupplyChain.Storage.Backups;

/// <summary>A SQLite store as a whole, or a backup, which is such a file too.</summary>
public sealed class WholeSqlite : IWholeStore
{
    private const int Busy = 5;

    private const string Upsert = """
        INSERT INTO documents (collection, id, version, body, due) VALUES ($1, $2, $3, $4, $5)
        ON CONFLICT DO UPDATE SET version = $3, body = $4, due = $5 WHERE (version, body, due) IS NOT ($3, $4, $5)
        """;

    private readonly SqliteConnection connection;

    private WholeSqlite(string path, SqliteOpenMode mode, Action<SqliteConnection> prepare)
    {
        Name = path;
        var settings =
            new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false, DefaultTimeout = 2 };
        connection = new SqliteConnection(settings.ToString());
        try
        {
            connection.Open();
            prepare(connection);
        }
        catch (Exception failure) when (failure is SqliteException or IOException)
        {
            connection.Dispose();
            throw Explained(failure);
        }
    }

    public string Name { get; }

    public bool IsEmpty => !Rows().Any();

    public long Count => (long)connection.Run("SELECT count(*) FROM documents")!;

    public static string PathIn(string folder) => SqliteFormat.PathIn(folder);

    /// <exception cref="IOException">There is no such file, or it is no store that this release can read.</exception>
    public static WholeSqlite ForReading(string path) => File.Exists(path)
        ? new(path, SqliteOpenMode.ReadOnly, connection =>
        {
            if (!SqliteFormat.IsPrepared(connection))
                throw new IOException("it is neither a store nor a backup of one.");
        })
        : throw new IOException($"{path} does not exist.");

    /// <summary>Creates the file if need be, and keeps every other process out of it.</summary>
    /// <exception cref="IOException">Another process has it open, or it is no store that this release can write.</exception>
    public static WholeSqlite ForWriting(string path) => new(path, SqliteOpenMode.ReadWriteCreate, connection =>
    {
        connection.Run("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT");
        SqliteFormat.Prepare(connection);

        // A log beside the file would have to be copied with it. A store turns the log on again when it is opened.
        connection.Run("PRAGMA journal_mode = DELETE");
    });

    /// <summary>As they are at one instant, since they come from one statement.</summary>
    public IEnumerable<StoredRow> Rows()
    {
        const string All = "SELECT id, version, body, due, collection FROM documents ORDER BY collection, id";
        using var command = new SqliteCommand(All, connection);
        using var rows = Explaining(command.ExecuteReader);
        while (Explaining(rows.Read))
            yield return new StoredRow(rows.GetString(4), SqliteFormat.ReadDocument(rows));
    }

    /// <exception cref="IOException">The file is damaged or cut short.</exception>
    public void CheckIntact()
    {
        if (Explaining(() => connection.Run("PRAGMA integrity_check(1)")) is not "ok" and var finding)
            throw new IOException($"{Name} is damaged: {finding}");
    }

    public void CopyTo(WholeSqlite file, CancellationToken cancellation) => file.Mirror(Rows(), cancellation);

    public void ReplaceWith(IEnumerable<StoredRow> rows, CancellationToken cancellation) => Mirror(rows, cancellation);

    public void Dispose() => connection.Dispose();

    /// <summary>Makes the file hold these documents and no others, in one transaction.</summary>
    /// <returns>How many were added, changed or removed.</returns>
    internal long Mirror(IEnumerable<StoredRow> rows, CancellationToken cancellation) => Explaining(() =>
    {
        using var transaction = connection.BeginTransaction();
        connection.Run("CREATE TEMP TABLE seen (collection TEXT, id TEXT, PRIMARY KEY (collection, id)) WITHOUT ROWID");
        using var upsert = new SqliteCommand(Upsert, connection, transaction);
        using var mark = new SqliteCommand("INSERT OR IGNORE INTO seen VALUES ($1, $2)", connection, transaction);
        var changes = 0L;
        foreach (var (collection, (id, version, body, due)) in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            changes += upsert.With([collection, id, version, body, due?.ToUnixTimeMilliseconds()]).ExecuteNonQuery();
            mark.With([collection, id]).ExecuteNonQuery();
        }

        const string Unseen = "DELETE FROM documents WHERE (collection, id) NOT IN (SELECT collection, id FROM seen)";
        using var remove = new SqliteCommand(Unseen, connection, transaction);
        changes += remove.ExecuteNonQuery();
        connection.Run("DROP TABLE seen");
        transaction.Commit();
        return changes;
    });

    private T Explaining<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException failure)
        {
            throw Explained(failure);
        }
    }

    private IOException Explained(Exception failure) => failure is SqliteException { SqliteErrorCode: Busy }
        ? new IOException($"{Name} is in use. Stop the services first.", failure)
        : new IOException($"{Name} cannot be used: {failure.Message}", failure);
}
