using SupplyChain.Files.Backtests;
using SupplyChain.Files.Sales;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Summary;

/// <summary>How a spreadsheet of own min/max was read.</summary>
/// <param name="Pairs">The rows that count.</param>
/// <param name="Incomplete">The products that lack a row for one of their stores.</param>
/// <param name="HasWarehouse">Whether any row is for the warehouse.</param>
internal sealed record OwnLevelsReading(
    int Products,
    int Pairs,
    MinMaxColumns Columns,
    IReadOnlyList<OwnLevelsRow> FirstRows,
    SomeNames UnknownProducts,
    SomeNames UnknownLocations,
    SomeNames Incomplete,
    bool HasWarehouse,
    IReadOnlyList<ReadingNote> Notes);

internal sealed record OwnLevelsRow(string Product, LevelOverride Levels);

/// <summary>How many there are, and the first few.</summary>
internal sealed record SomeNames(int Count, IReadOnlyList<string> First)
{
    private const int MostNamed = 5;

    public static SomeNames Of(IReadOnlyList<string> all) => new(all.Count, [.. all.Take(MostNamed)]);
}
