using SupplyChain.Files.Sales.Columns;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>
/// Finds a table's product or location column by the same names as in sales, so that the ids of the two match.
/// </summary>
internal static class IdColumns
{
    /// <summary>The columns that the table's settings name for a role: none for "", and null if they do not say.</summary>
    public static List<ColumnSample>? Named(this NamedTable table, string role) =>
        table.Options.Columns?.GetValueOrDefault(role) is { } names
        ? [.. names.Where(name => name.Length > 0).Select(name => table.Column(name, $"columns.{role}"))]
        : null;

    /// <summary>The column that the sales use, if the table has it too; otherwise the one whose header fits best.</summary>
    /// <param name="plainName">A header that beats all others.</param>
    /// <param name="leastRank">See <see cref="ColumnNames.Rank"/>.</param>
    public static ColumnSample? Likeliest(
        this NamedTable table, IReadOnlyList<ColumnSample> free, ColumnRole role, string plainName, int leastRank)
    {
        var ofSales = role == ColumnRole.Product ? table.Sales.Columns.Product : table.Sales.Columns.Store;
        var key = CellText.Key(ofSales ?? "");
        var shared = free.FirstOrDefault(column => key.Length > 0 && CellText.Key(column.Header) == key)
            ?? free.FirstOrDefault(column => role == ColumnRole.Product && DetailNames.IsItemNumber(column, table.Columns));
        var best = shared ?? free.Where(column => column.Rank(role) >= leastRank)
            .MaxBy(column => (column.Values.Count > 0, CellText.Key(column.Header) == plainName, column.Rank(role)));
        return best is null ? null : table.Distinct(best);
    }

    public static ColumnSample Distinct(this NamedTable table, ColumnSample column) =>
        table.Headers.Count(header => CellText.Key(header) == CellText.Key(column.Header)) > 1
            ? throw new InvalidInputException(
                table.HeaderPlace, $"two columns are headed {CellText.Quote(column.Header)}. Rename or remove one.")
            : column;

    /// <summary>The columns that the settings neither give a role nor tell to be ignored.</summary>
    public static List<ColumnSample> Unnamed(this NamedTable table)
    {
        var named = table.Options.Columns?.Keys.SelectMany(role => table.Named(role)!) ?? [];
        var ignored = table.Options.IgnoreColumns?.Select(name => table.Column(name, "ignoreColumns")) ?? [];
        return [.. table.Columns.Except(named).Except(ignored)];
    }
}
