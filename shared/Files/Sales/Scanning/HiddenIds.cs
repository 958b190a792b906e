using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Watches the columns of unknown meaning, and the headings, in a file that seems to lack a product or a store column.
/// If they tell apart rows that would be summed, they may hold what that column would.
/// </summary>
internal sealed class HiddenIds
{
    private const int MostValues = 100_000;

    private readonly TableLayout layout;
    private readonly List<string> lacking = [];
    private readonly List<Suspect> suspects;
    private readonly Dictionary<(int Series, int Label), Heading?> firstHeadings = [];
    private (long Count, Heading? First, string? Place) underSecondHeading;

    public HiddenIds(TableLayout layout, SalesColumns named)
    {
        this.layout = layout;
        if (!layout.HasProducts && named.Product is null)
            lacking.Add("product");
        if ((!layout.HasStores || layout.Store is { Values.Count: 0 }) && named.Store is null)
            lacking.Add("store");
        suspects = [.. layout.Unused.Where(column => lacking.Count > 0 && MayHoldId(column)).Take(20)
            .Select(column => new Suspect(column))];
    }

    /// <summary>Set where rows of single sales were summed although some column could be their store.</summary>
    public ReadingNote? Warning { get; private set; }

    public void Watch(SalesCell cell)
    {
        if (lacking.Count == 0 || !ReferenceEquals(cell.Layout, layout) || !cell.IsFirstOfRow)
            return;
        WatchHeading(cell);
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
        CheckHeadings();
        if (lacking.Count > 0 && layout.Keys.FirstOrDefault(key => ColumnNames.StacksFields(key.Header)) is { } stacked)
        {
            throw new InvalidInputException(
                layout.Sample.HeaderPlace,
                $"is a pivot table with several fields under {CellText.Quote(stacked.Name)}, where subtotals cannot be told from sales. Show it in tabular form, and save it again.");
        }

        var likely = suspects
            .Where(suspect => suspect.Varies && (layout.Kind == SalesLayout.ColumnPerPeriod || suspect.Values.Count < Math.Min(MostValues, 0.75 * rows)))
            .Where(suspect => suspect.TellsAllApart || !(suspect.Column.HoldsNumbers || ColumnNames.IsGrouping(suspect.Column.Header)))
            .ToList();
        if (likely.Count == 0)
            return;

        // An export of orders has dozens of columns that differ within a day, and most shops that send one have one stock.
        if (lacking is ["store"] && layout.Details.Order is not null)
        {
            var text = "No header names a store, so all sales are of one. If "
                + $"{CellText.List(likely.Select(suspect => suspect.Column.Name), 4)} "
                + $"{(likely.Count > 1 ? "include" : "is")} the store, name it as columns.store; if not, set that to "
                + "\"\".";
            Warning = new(text, "columns", IsWarning: true);
            return;
        }

        throw new InvalidInputException(
            layout.Sample.HeaderPlace,
            $"no header names a {string.Join(" or a ", lacking)}, yet rows of one period differ in "
            + $"{CellText.List(likely.Select(suspect => suspect.Column.Name))}. Name the column in the settings, such as "
            + $"\"columns\": {{ \"{lacking[0]}\": {CellText.Json(likely[0].Column.Name)} }}, or set it to \"\" to sum "
            + "those rows.");
    }

    /// <summary>Another name or code of the product is not the store, nor the reverse.</summary>
    private bool MayHoldId(ColumnSample column) => column.MayBeId && column != layout.Details.Order
        && !(layout.HasProducts && (column.Rank(ColumnRole.Product) > 0 || CellText.Key(column.Header) is "name"))
        && !(layout.HasStores && column.Rank(ColumnRole.Store) > 0)
        && !DetailNames.IsLineField(column.Header) && !DetailNames.IsReturns(column.Header)
        && (StatusWords.KindOf(column.Header) == StatusColumn.None || ColumnNames.IsGrouping(column.Header));

    private void WatchHeading(SalesCell cell)
    {
        if (!firstHeadings.TryGetValue((cell.Series, cell.Label), out var first))
        {
            if (firstHeadings.Count < MostValues)
                firstHeadings[(cell.Series, cell.Label)] = cell.Heading;
        }
        else if (first != cell.Heading && underSecondHeading.Count++ == 0)
        {
            (underSecondHeading.First, underSecondHeading.Place) = (cell.Heading, cell.Row.Place);
        }
    }

    /// <summary>A note among the rows of one day also parts rows that are summed, but only a few.</summary>
    private void CheckHeadings()
    {
        if (underSecondHeading is not (var count, { } heading, { } place) || (heading.Role is null && count < Math.Max(2, firstHeadings.Count / 5)))
            return;
        var role = heading.Role is { } labelled ? ColumnChoice.FieldOf(labelled) : lacking[^1];
        if (!lacking.Contains(role))
            return;
        throw new InvalidInputException(
            place,
            $"repeats earlier periods under the heading {CellText.Quote(heading.Id)}, and no column names a {string.Join(" or a ", lacking)}. "
            + $"If each heading is a {role}, set \"columns\": {{ \"{role}\": \"{SalesColumns.Heading}\" }} in the settings, or set it to \"\" to sum those rows.");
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
