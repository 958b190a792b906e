using Microsoft.Data.Sqlite;

namespace SupplyChain.Storage;

/// <summary>The layout of a SQLite store, which is also that of a backup.</summary>
internal static class SqliteFormat
{
    private const int Format = 1;

    public static string PathIn(string folder) => Path.GetFullPath(Path.Combine(folder, "supplychain.db"));

    /// <summary>Whether the file has been given its table.</summary>
    /// <exception cref="IOException">It is from a later release.</exception>
    public static bool IsPrepared(SqliteConnection connection)
    {
        var format = (long)connection.Run("PRAGMA user_version")!;
        return format <= Format
            ? format == Format
            : throw new IOException(
                $"it is in format {format}, from a later release; this one reads up to format {Format}.");
    }

    /// <summary>Makes an open file ready for writing.</summary>
    /// <exception cref="IOException">It is from a later release.</exception>
    public static void Prepare(SqliteConnection connection)
    {
        // SQLite's own wait for a lock starts at a millisecond; the driver's sleeps for 150.
        connection.Run("PRAGMA busy_timeout = 5000; PRAGMA synchronous = FULL");
        _ = IsPrepared(connection);

        // On every open, because a copy made by VACUUM INTO has lost the mode, and its readers would wait for writers.
        connection.Run("PRAGMA journal_mode = WAL");

        // From this read on, the connection holds the lock by which a restore sees that the store is in use.
        if (IsPrepared(connection))
            return;

        connection.Run($"""
            BEGIN IMMEDIATE;
            CREATE TABLE IF NOT EXISTS documents (
                collection TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL, due INTEGER, body TEXT NOT NULL,
                PRIMARY KEY (collection, id));
            CREATE INDEX IF NOT EXISTS documents_due ON documents (collection, due) WHERE due IS NOT NULL;
            PRAGMA user_version = {Format};
            COMMIT;
            """);
    }

    /// <summary>From a row that starts with id, version, body and due.</summary>
    public static StoredDocument ReadDocument(SqliteDataReader row) => new(
        row.GetString(0),
        row.GetInt64(1),
        row.GetString(2),
        row.IsDBNull(3) ? null : DateTimeOffset.FromUnixTimeMilliseconds(row.GetInt64(3)));
}
