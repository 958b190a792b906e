using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// What to tell a user whose rows lack an id. Taking it from the row above is right only where a report leaves out
/// repeated labels.
/// </summary>
internal static class EmptyIdAdvice
{
    public static string For(SkipReason reason, TableLayout layout)
    {
        var column = reason switch
        {
            SkipReason.NoProduct => layout.Product,
            SkipReason.NoStore => layout.Store,
            _ => layout.Period[^1],
        };
        if (column is null || OmitsRepeats(layout, column))
        {
            return "Set \"emptyIds\" in the settings to \"repeat\" if they belong to the one above, as in a pivot table, "
                + "or to \"skip\" if they are no sales.";
        }

        return reason == SkipReason.NoStore
            ? "Set \"emptyIds\" in the settings to \"keep\" to read them as one more store, such as a web shop, or to "
                + "\"skip\" if they are no sales."
            : $"Fill in {CellText.Quote(column.Name)}, or name a fuller column as columns.{Explanation.Lacking(reason)}. "
                + "Only if those rows are no sales, set \"emptyIds\" in the settings to \"skip\".";
    }

    /// <summary>Null unless <c>repeat</c> is set for a file in which it probably gives sales to the wrong id.</summary>
    public static ReadingNote? AgainstRepeat(TableLayout layout, SalesFileOptions options) =>
        options.EmptyIds == EmptyIds.Repeat
        && new[] { layout.Product, layout.Store }.FirstOrDefault(
            id => id is not null && HasGapsInSales(layout, id) && !OmitsRepeats(layout, id)) is { } column
            ? new(
                $"An empty {CellText.Quote(column.Name)} is taken from the row above, as \"emptyIds\" asks, but the file "
                + "is no pivot table: elsewhere it writes the same name in row after row. Check that those sales belong "
                + "there.",
                "emptyIds",
                IsWarning: true)
            : null;

    private static bool HasGapsInSales(TableLayout layout, ColumnSample column) =>
        layout.Sample.Rows.Any(row => Cell(row, column) is ""
            && layout.Period.Concat(layout.Values.Take(1)).All(other => Cell(row, other) is not ""));

    /// <summary>A pivot table writes a label again only where a label to its left changes.</summary>
    private static bool OmitsRepeats(TableLayout layout, ColumnSample column)
    {
        var outer = layout.Keys.Where(key => key.Index < column.Index).ToList();
        var rows = layout.Sample.Rows;
        var isRepeated = rows.Zip(rows.Skip(1))
            .Any(pair => Cell(pair.First, column) is { Length: > 0 } label && label == Cell(pair.Second, column)
            && outer.All(key => Cell(pair.Second, key) is "" || Cell(pair.Second, key) == Cell(pair.First, key)));

        // Nor does it repeat an outer label beside an empty inner one, unless the row is a sale that lacks its id.
        var outerIsRepeated =
            rows.Any(row => Cell(row, column) is "" && outer.Count > 0 && outer.All(key => Cell(row, key) is not "")
            && layout.Keys.All(key => key == column || Cell(row, key) is not ""));
        return !isRepeated && !outerIsRepeated;
    }

    private static string Cell(string[] row, ColumnSample column) => row.ElementAtOrDefault(column.Index) ?? "";
}
