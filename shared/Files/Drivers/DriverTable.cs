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
