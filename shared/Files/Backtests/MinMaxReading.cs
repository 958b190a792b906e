using SupplyChain.Files.Sales;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Backtests;

/// <summary>What a <see cref="MinMaxTable"/> holds, and how it was read.</summary>
/// <param name="UnknownProducts">Their rows are left out, as are those of <paramref name="UnknownLocations"/>.</param>
public sealed record MinMaxReading(
    IReadOnlyDictionary<(string Product, string Location), Levels> Levels,
    MinMaxColumns Columns,
    IReadOnlyList<string> UnknownProducts,
    IReadOnlyList<string> UnknownLocations,
    IReadOnlyList<ReadingNote> Notes);

/// <summary>The headers that were taken for each. Null for an id that needs no column, since there is only one.</summary>
public sealed record MinMaxColumns(string? Product, string? Location, string Minimum, string Maximum);
