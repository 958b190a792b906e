using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>A header in two rows, as a pivot table writes it: periods or stores above, and the same figures, such as Qty and Amount, under each.</summary>
/// <param name="Names">One for each column. Those of the units have the name of their period or store.</param>
/// <param name="Figures">The names that stand under each period or store.</param>
/// <param name="Units">The figure that is read; null if none is clearly the units.</param>
/// <param name="OtherColumns">The columns of the other figures.</param>
internal sealed record TwoRowHeader(string[] Names, IReadOnlyList<string> Figures, string? Units, IReadOnlyList<int> OtherColumns)
{
    /// <summary>Null if the two rows are no such header.</summary>
    /// <param name="wanted">The figure that the settings name as the units.</param>
    public static TwoRowHeader? Of(string[] upper, string[] lower, string? wanted)
    {
        if (lower.Any(cell => CellNumber.Parse(cell).IsNumber))
            return null;
        var columns = lower.Index().Where(cell => cell.Item.Length > 0).ToLookup(cell => cell.Item, cell => cell.Index);
        var repeated = columns.Where(same => same.Count() > 1).ToList();
        bool MayBeUnits(string name) => wanted is null ? ColumnNames.MayNameUnitsSold(name) : CellText.Key(name) == CellText.Key(wanted);
        bool HoldsAllUnits(string name) => columns[name].Count() == 1 && MayBeUnits(name) && !ColumnNames.MentionsTotal(name);
        if (!repeated.Any(figure => MayBeUnits(figure.Key)) || columns.Any(column => HoldsAllUnits(column.Key)))
            return null;

        var groups = Spanning(upper, repeated.Min(figure => figure.First()), lower.Length);
        if (repeated.Any(figure => figure.Select(column => groups[column]).Where(group => group.Length > 0).Distinct().Count() < figure.Count()))
            return null;

        List<string> figures = [.. repeated.Select(figure => figure.Key)];
        var units = figures.Where(figure => wanted is null && figures.Count > 1 ? ColumnNames.NamesUnitsSold(figure) : MayBeUnits(figure)).ToList() is [var only] ? only : null;
        string Name(int column) => lower.ElementAtOrDefault(column) switch
        {
            null or "" => upper.ElementAtOrDefault(column) ?? "",
            var name when name == units => groups[column],
            var name => name,
        };
        return new(
            [.. Enumerable.Range(0, Math.Max(upper.Length, lower.Length)).Select(Name)],
            figures,
            units,
            [.. repeated.Where(figure => figure.Key != units).SelectMany(figure => figure)]);
    }

    /// <summary>The label over each column from <paramref name="first"/> on, in a row that writes it only over the first column that it spans.</summary>
    public static string[] Spanning(string[] upper, int first, int width)
    {
        var (labels, current) = (new string[width], "");
        for (var column = first; column < width; column++)
            labels[column] = current = upper.ElementAtOrDefault(column) is { Length: > 0 } text ? text : current;
        return labels;
    }
}
