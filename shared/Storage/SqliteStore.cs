using Microsoft.Data.Sqlite;

namespace SupplyChain.Storage;

/// <summary>The store in one SQLite file, which several processes on one machine can share.</summary>
public sealed class SqliteStore : IDocumentStore
{
    private readonly string connectionString;
    private readonly SqliteWriter writer;

    /// <summary>Opens the store in a folder, and creates both if need be.</summary>
    /// <exception cref="IOException">The folder cannot be used, or holds something that this release cannot read.</exception>
    public SqliteStore(string folder)
    {
        var path = SqliteFormat.PathIn(folder);
        connectionString = new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = 5 }.ToString();
        var connection = new SqliteConnection($"{connectionString};Pooling=False");
        try
        {
            Directory.CreateDirectory(folder);
            connection.Open();
            SqliteFormat.Prepare(connection);
        }
        catch (Exception failure) when (failure is SqliteException or UnauthorizedAccessException or IOException)
        {
            connection.Dispose();
            throw new IOException($"{path} cannot be opened: {failure.Message}", failure);
        }
        writer = new SqliteWriter(connection);
    }

    public async Task<StoredDocument?> GetAsync(string collection, string id, CancellationToken cancellation = default) =>
        (await Query(
            "SELECT id, version, body, due FROM documents WHERE collection = $1 AND id = $2",
            [collection, id],
            SqliteFormat.ReadDocument)).SingleOrDefault();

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
        SqliteFormat.ReadDocument);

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
