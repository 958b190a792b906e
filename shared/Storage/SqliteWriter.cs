using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;

namespace SupplyChain.Storage;

/// <summary>Commits all the writes that are waiting together, so that they share one flush to disk.</summary>
internal sealed class SqliteWriter : IDisposable
{
    private const int WritesPerCommit = 500;

    private readonly SqliteConnection connection;
    private readonly BlockingCollection<Write> waiting = [];
    private readonly Dictionary<string, SqliteCommand> prepared = [];
    private readonly Thread thread;

    public SqliteWriter(SqliteConnection connection)
    {
        this.connection = connection;
        thread = new Thread(Run) { IsBackground = true, Name = "SQLite writer" };
        thread.Start();
    }

    /// <returns>The number of rows changed, once they are on disk.</returns>
    public Task<int> ExecuteAsync(string sql, object?[] values)
    {
        var write = new Write(sql, values, new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously));
        waiting.Add(write);
        return write.Done.Task;
    }

    public void Dispose()
    {
        waiting.CompleteAdding();
        thread.Join();
        connection.Dispose();
    }

    private void Run()
    {
        while (waiting.TryTake(out var first, Timeout.Infinite))
        {
            List<Write> batch = [first];
            while (batch.Count < WritesPerCommit && waiting.TryTake(out var next))
                batch.Add(next);
            try
            {
                foreach (var (write, rows) in batch.Zip(Commit(batch)))
                    write.Done.SetResult(rows);
            }
            catch (Exception failure) when (failure is SqliteException or InvalidOperationException)
            {
                foreach (var write in batch)
                    write.Done.SetException(new StoreUnavailableException(failure));
            }
        }
    }

    private List<int> Commit(List<Write> batch)
    {
        using var transaction = connection.BeginTransaction();
        var rows = batch.ConvertAll(write =>
        {
            if (!prepared.TryGetValue(write.Sql, out var command))
                prepared[write.Sql] = command = new SqliteCommand(write.Sql, connection);
            command.Transaction = transaction;
            return command.With(write.Values).ExecuteNonQuery();
        });
        transaction.Commit();
        return rows;
    }

    private sealed record Write(string Sql, object?[] Values, TaskCompletionSource<int> Done);
}
