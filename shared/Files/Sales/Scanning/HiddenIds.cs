using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Watches the columns of unknown meaning in a file that seems to lack a product or a store column.
/// If one of them tells apart rows that would be summed, it may be that column under a name that is not known here.
/// </summary>
internal sealed class HiddenIds
{
    private const int MostValues = 100_000;

    private readonly TableLayout layout;
    private readonly List<string> lacking = [];
    private readonly List<Suspect> suspects;

    public HiddenIds(TableLayout layout, SalesColumns named)
    {
        this.layout = layout;
        if (!layout.HasProducts && named.Product is null)
            lacking.Add("product");
        if (!layout.HasStores && named.Store is null)
            lacking.Add("store");
        suspects = [.. layout.Unused.Where(column => lacking.Count > 0 && column.MayBeId).Take(20).Select(column => new Suspect(column))];
    }

    public void Watch(SalesCell cell)
    {
        if (suspects.Count == 0 || !ReferenceEquals(cell.Layout, layout) || (cell.Column is not null && cell.Column != layout.Values[0]))
            return;
        foreach (var suspect in suspects)
        {
            var value = string.GetHashCode(cell.Row[suspect.Column.Index]);
            suspect.Varies = suspect.Varies || (!suspect.FirstInSeries.TryAdd(cell.Series, value) && suspect.FirstInSeries[cell.Series] != value);
            if (suspect.Values.Count < MostValues)
                suspect.Values.Add(value);
            if (suspect.Rows.Count < MostValues && !suspect.Rows.Add((cell.Series, cell.Label, value)))
                suspect.TellsAllApart = false;
        }
    }

    /// <summary>To be called if rows were summed. A column whose values never repeat only numbers the rows.</summary>
    public void Check(long rows)
    {
        var likely = suspects
            .Where(suspect => suspect.Varies && (layout.Kind == SalesLayout.ColumnPerPeriod || suspect.Values.Count < Math.Min(MostValues, 0.75 * rows)))
            .Where(suspect => suspect.TellsAllApart || !(suspect.Column.HoldsNumbers || ColumnNames.IsGrouping(suspect.Column.Header)))
            .ToList();
        if (likely.Count == 0)
            return;
        throw new InvalidInputException(
            layout.Sample.HeaderPlace,
            $"no header names a {string.Join(" or a ", lacking)}, yet rows of one period differ in {CellText.List(likely.Select(suspect => suspect.Column.Name))}. "
            + $"Name the column in the settings, such as \"columns\": {{ \"{lacking[0]}\": {CellText.Quote(likely[0].Column.Name)} }}, or set it to \"\" to sum those rows.");
    }

    private sealed record Suspect(ColumnSample Column)
    {
        public Dictionary<int, int> FirstInSeries { get; } = [];

        public HashSet<int> Values { get; } = [];

        public HashSet<(int Series, int Label, int Value)> Rows { get; } = [];

        public bool TellsAllApart { get; set; } = true;

        public bool Varies { get; set; }
    }
}
