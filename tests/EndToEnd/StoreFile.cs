using Microsoft.Data.Sqlite;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd;

/// <summary>A running platform's SQLite file, for damage that no request can do.</summary>
internal sealed class StoreFile : IDisposable
{
    private readonly SqliteConnection connection;

    public StoreFile(Platform platform)
    {
        connection = new SqliteConnection(
            $"Data Source={Path.Combine(platform.DataFolder, "supplychain.db")};Pooling=False");
        connection.Open();
    }

    /// <returns>The number of rows changed.</returns>
    public int Execute(string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteNonQuery();
    }

    public void Dispose() => connection.Dispose();
}
