using Microsoft.Data.Sqlite;

namespace SupplyChain.Storage;

internal static class SqliteParameters
{
    private static readonly string[] Names = ["$1", "$2", "$3", "$4", "$5"];

    /// <summary>Binds values to <c>$1</c>, <c>$2</c> and so on.</summary>
    public static SqliteCommand With(this SqliteCommand command, object?[] values)
    {
        command.Parameters.Clear();
        for (var i = 0; i < values.Length; i++)
            command.Parameters.AddWithValue(Names[i], values[i] ?? DBNull.Value);
        return command;
    }

    /// <summary>Runs statements without parameters, and returns the first value that they give.</summary>
    public static object? Run(this SqliteConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }
}
