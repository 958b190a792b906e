using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>
/// Prices, promotions, holidays and other drivers, on no particular calendar. It round-trips as JSON.
/// <see cref="DriverCalendar"/> lays it on the periods of a history.
/// </summary>
public sealed record DriverTable(IReadOnlyList<DriverColumn> Columns, IReadOnlyList<DriverRow> Rows)
{
    /// <summary>The name of the selling price, whatever a file calls it.</summary>
    public const string Price = "price";

    /// <summary>Columns, counting each flag that a column of text becomes.</summary>
    public const int MostColumns = 50;

    /// <summary>Rows further than this past the last period of the sales are not used yet.</summary>
    public const int MostPeriodsAhead = 800;

    public static DriverTable None { get; } = new([], []);

    /// <summary>
    /// With a later table's rows. Its values replace those for the same driver, product, store and periods, and an empty
    /// one replaces nothing.
    /// </summary>
    public DriverTable With(DriverTable later)
    {
        List<DriverColumn> columns = [.. Columns.UnionBy(later.Columns, column => column.Key)];
        var rows = new OrderedDictionary<(string?, string?, string, string?), double?[]>();
        foreach (var table in new[] { this, later })
        {
            int[] places = [.. table.Columns.Select(column => columns.FindIndex(each => each.Key == column.Key))];
            foreach (var row in table.Rows)
            {
                var key = (row.Product, row.Store, row.Period, row.Until);
                rows.TryAdd(key, new double?[columns.Count]);
                foreach (var (column, value) in row.Values.Index().Where(cell => cell.Item is not null))
                    rows[key][places[column]] = value;
            }
        }

        return new(columns, [.. rows.Select(
            row => new DriverRow(row.Key.Item1, row.Key.Item2, row.Key.Item3, row.Value) { Until = row.Key.Item4 })]);
    }
}

public sealed record DriverColumn(string Name, DriverKind Kind)
{
    /// <summary>The same for two spellings of one driver.</summary>
    internal string Key => KeyOf(Name);

    /// <inheritdoc cref="Key"/>
    public static string KeyOf(string name) => name.ToLowerInvariant().Replace('_', ' ');
}

/// <param name="Product">Null for every product.</param>
/// <param name="Store">Null for every store.</param>
/// <param name="Period">A date such as <c>2024-04-08</c>, or a period's number.</param>
/// <param name="Values">One for each column. Null leaves it to a more general row. Yes is 1.</param>
public sealed record DriverRow(string? Product, string? Store, string Period, IReadOnlyList<double?> Values)
{
    /// <summary>The last day or period, in a row that holds for several.</summary>
    public string? Until { get; init; }
}
