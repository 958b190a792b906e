using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>
/// Brings boxes and pieces of one product to single units. A product that is counted in boxes everywhere may be sold by
/// the box too,
/// so it is left as it stands, with a warning.
/// </summary>
internal sealed class StockUnits(IEnumerable<StockRow> allRows)
{
    private readonly HashSet<string?> mixed = [.. allRows.GroupBy(row => row.Shelf.Product, row => row.Unit.ToUpperInvariant())
        .Where(IsMixed).Select(product => product.Key)];

    private readonly Dictionary<string, (double? Size, bool IsPack)> byName = [];

    public void Convert(StockTable file)
    {
        var (table, told) = (file.Table, new HashSet<string>());
        var hasFactor = file.Columns[StockRole.PackSize] is { } sizes
            && (file.Columns.IsNamed(StockRole.PackSize)
                || (!file.Columns.ListsStock && DetailNames.IsConversionFactor(sizes.Header)));
        for (var index = 0; index < file.Rows.Count; index++)
        {
            var row = file.Rows[index];
            var plain = PackSizes.Given(row.Unit, table.Sales.PackSizes)
                ?? (hasFactor && row.PackSize > 0 ? row.PackSize : null);
            if ((plain ?? (row.Unit is "" ? 1 : SizeOf(row, file, told))) is not 1 and var size)
                file.Rows[index] = row.Times(size);
        }
    }

    /// <summary>No unit at all is single units beside a pack, and says nothing beside a unit such as kg.</summary>
    private static bool IsMixed(IEnumerable<string> units) =>
        units.Distinct().ToList() is [_, _, ..] all
        && all.Where(unit => unit.Length > 0 || all.Exists(PackSizes.IsPack))
            .DistinctBy(unit => PackSizes.Of(unit, null)?.ToString("R", null) ?? unit).Count() > 1;

    private double SizeOf(StockRow row, StockTable file, HashSet<string> told)
    {
        if (!byName.TryGetValue(row.Unit, out var known))
            byName[row.Unit] = known = (PackSizes.Of(row.Unit, null), PackSizes.IsPack(row.Unit));
        var size = known.Size ?? (known.IsPack && row.PackSize > 0 ? row.PackSize : null);
        if (size == 1)
            return 1;
        var (table, unit) = (file.Table, CellText.Quote(row.Unit));
        if (!mixed.Contains(row.Shelf.Product))
        {
            if (known.IsPack && told.Add($"kept {row.Unit}"))
            {
                table.Warn(
                    $"Figures in {unit} are read as they stand, the first at {table.PlaceOf(row.Index)}. If the sales "
                    + $"count single units, set {PackSizes.Advice(row.Unit, $"{size?.ToString("R", null) ?? "…"}")} in "
                    + "the settings; if they count these too, set it to 1.");
            }

            return 1;
        }

        if (size is null)
        {
            throw table.Fault(
                row.Index,
                file.Columns[StockRole.Unit]!,
                "is not the unit of this product's other rows, and does not say how many single units it holds. Set "
                + $"{PackSizes.Advice(row.Unit)} in the settings.");
        }

        if (told.Add(row.Unit))
        {
            table.Warn($"Each {unit} counts as {size} units, the first at {table.PlaceOf(row.Index)}. To change that, "
                + $"set {PackSizes.Advice(row.Unit)} in the settings.");
        }

        return size.Value;
    }
}
