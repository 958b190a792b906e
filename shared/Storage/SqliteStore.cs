using Microsoft.Data.Sqlite;

namespace SupplyChain.Storage;

/// <summary>The store in one SQLite file, which several processes on one machine can share.</summary>
public sealed class SqliteStore : IDocumentStore
{
    private const int Format = 1;

    private readonly string connectionString;
    private readonly SqliteWriter writer;

    /// <summary>Opens the store in a folder, and creates both if need be.</summary>
    /// <exception cref="IOException">The folder cannot be used, or holds something that this release cannot read.</exception>
    public SqliteStore(string folder)
    {
        var path = Path.GetFullPath(Path.Combine(folder, "supplychain.db"));
        connectionString = new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = 5 }.ToString();
        var connection = new SqliteConnection($"{connectionString};Pooling=False");
        try
        {
            Directory.CreateDirectory(folder);
            Prepare(connection);
        }
        catch (Exception failure) when (failure is SqliteException or UnauthorizedAccessException or IOException)
        {
            connection.Dispose();
            throw new IOException($"{path} cannot be opened: {failure.Message}", failure);
        }
        writer = new SqliteWriter(connection);
    }

    public async Task<StoredDocument?> GetAsync(string collection, string id, CancellationToken cancellation = default) =>
        (await Query("SELECT id, version, body, due FROM documents WHERE collection = $1 AND id = $2", [collection, id], ReadDocument)).SingleOrDefault();

    public async Task<bool> TryWriteAsync(string collection, StoredDocument document, CancellationToken cancellation = default)
    {
        var sql = document.Version == 1
            ? "INSERT INTO documents (collection, id, version, body, due) VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING"
            : "UPDATE documents SET version = $3, body = $4, due = $5 WHERE collection = $1 AND id = $2 AND version = $3 - 1";
        return await writer.ExecuteAsync(sql, [collection, document.Id, document.Version, document.Body, document.Due?.ToUnixTimeMilliseconds()]) == 1;
    }

    public Task<IReadOnlyList<StoredDocument>> RangeAsync(string collection, KeyRange range, int limit, CancellationToken cancellation = default) => Query(
        $"SELECT id, version, body, due FROM documents WHERE collection = $1 AND id > $2 AND id < $3 ORDER BY id {(range.Descending ? "DESC" : "ASC")} LIMIT $4",
        [collection, range.After, range.Before, limit],
        ReadDocument);

    public Task<IReadOnlyList<string>> DueAsync(string collection, DateTimeOffset time, int limit, CancellationToken cancellation = default) => Query(
        "SELECT id FROM documents WHERE collection = $1 AND due <= $2 ORDER BY due LIMIT $3",
        [collection, time.ToUnixTimeMilliseconds(), limit],
        row => row.GetString(0));

    public Task DeleteAsync(string collection, IReadOnlyCollection<string> ids, CancellationToken cancellation = default) =>
        Task.WhenAll(ids.Select(id => writer.ExecuteAsync("DELETE FROM documents WHERE collection = $1 AND id = $2", [collection, id])));

    public void Dispose()
    {
        using (var pooled = new SqliteConnection(connectionString))
            SqliteConnection.ClearPool(pooled);
        writer.Dispose();
    }

    private static void Prepare(SqliteConnection connection)
    {
        connection.Open();
        using var command = connection.CreateCommand();
        // SQLite's own wait for a lock starts at a millisecond; the driver's sleeps for 150.
        command.CommandText = "PRAGMA busy_timeout = 5000; PRAGMA synchronous = FULL";
        command.ExecuteNonQuery();
        command.CommandText = "PRAGMA user_version";
        var format = (long)command.ExecuteScalar()!;
        if (format > Format)
            throw new IOException($"it is in format {format}, from a later release; this one reads up to format {Format}.");
        // On every open, because a copy made by VACUUM INTO has lost the mode, and its readers would wait for writers.
        command.CommandText = "PRAGMA journal_mode = WAL";
        command.ExecuteNonQuery();
        if (format == Format)
            return;

        command.CommandText = $"""
            BEGIN IMMEDIATE;
            CREATE TABLE IF NOT EXISTS documents (
                collection TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL, due INTEGER, body TEXT NOT NULL,
                PRIMARY KEY (collection, id));
            CREATE INDEX IF NOT EXISTS documents_due ON documents (collection, due) WHERE due IS NOT NULL;
            PRAGMA user_version = {Format};
            COMMIT;
            """;
        command.ExecuteNonQuery();
    }

    private static StoredDocument ReadDocument(SqliteDataReader row) => new(
        row.GetString(0),
        row.GetInt64(1),
        row.GetString(2),
        row.IsDBNull(3) ? null : DateTimeOffset.FromUnixTimeMilliseconds(row.GetInt64(3)));

    // SQLite has no asynchronous reads, and in WAL mode they wait for no writer.
    private Task<IReadOnlyList<T>> Query<T>(string sql, object?[] values, Func<SqliteDataReader, T> read)
    {
        try
        {
            using var connection = new SqliteConnection(connectionString);
            connection.Open();
            using var command = new SqliteCommand(sql, connection);
            using var rows = command.With(values).ExecuteReader();
            var results = new List<T>();
            while (rows.Read())
                results.Add(read(rows));
            return Task.FromResult<IReadOnlyList<T>>(results);
        }
        catch (SqliteException failure)
        {
            return Task.FromException<IReadOnlyList<T>>(new StoreUnavailableException(failure));
        }
    }
}
