using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Watches the unused columns that sort rows into a few kinds, such as a status or a unit of measure.
/// It sees every row, because a sorted export shows only one kind at its top.
/// </summary>
internal sealed class RowKinds(SalesScanner scanner)
{
    private const int MostColumns = 30;

    private readonly OrderedDictionary<string, KindColumn> all = [];
    private (TableLayout? Layout, (int Index, KindColumn Kinds)[] Columns) sheet = (null, []);

    /// <summary>The columns of one header count as one, whichever sheet or file they are in.</summary>
    public IEnumerable<KindColumn> Columns => all.Values;

    public void Watch(SalesCell cell, double units)
    {
        if (!ReferenceEquals(cell.Layout, sheet.Layout))
            StartSheet(cell.Layout);
        foreach (var (index, kinds) in sheet.Columns)
            kinds.Add(cell.Row[index], cell.Row, scanner.ProductOf(cell.Series), units);
    }

    /// <summary>Apart from <see cref="Watch"/>, where its lambda would cost an allocation for every row.</summary>
    private void StartSheet(TableLayout layout) =>
        sheet = (layout, [.. Watched(layout).Select(column => (column.Index, KindsOf(column, layout)))]);

    /// <summary>Refuses units that stand in one column with money or a budget.</summary>
    public void CheckMeasures(bool readsMarks)
    {
        foreach (var column in Columns)
        {
            var kinds = column.Kinds.Select(kind => kind.Text).ToList();
            var others = column.Kinds.Where(kind => ColumnNames.IsOtherMeasure(kind.Text)).ToList();
            if (others.Count == 0 || kinds.Count >= 12 || !kinds.Except(others.Select(kind => kind.Text)).Any(ColumnNames.MayNameUnitsSold))
                continue;
            var units = kinds.Find(ColumnNames.NamesUnitsSold) ?? kinds.First(ColumnNames.MayNameUnitsSold);
            var advice = readsMarks
                ? "Keep only the rows of in-stock marks."
                : $"Keep the units sold with {RowFilter.Advice(column.Header, kinds.Except([units]))} in the settings.";
            throw new InvalidInputException(
                others[0].FirstPlace,
                $"mixes several kinds of figures: the column {CellText.Quote(column.Header)} holds "
                + $"{CellText.List(kinds)}. {advice}");
        }
    }

    private static IEnumerable<ColumnSample> Watched(TableLayout layout)
    {
        bool IsTelling(ColumnSample column) =>
            column == layout.Details.Unit || StatusWords.KindOf(column.Header) != StatusColumn.None;
        return layout.Unused
            .Where(column => IsTelling(column)
                || (!column.HoldsNumbers && column.Values.Distinct().Count() <= KindColumn.MostKinds))
            .OrderByDescending(IsTelling)
            .Take(MostColumns);
    }

    private KindColumn KindsOf(ColumnSample column, TableLayout layout)
    {
        all.TryAdd(CellText.Key(column.Name), new KindColumn(column.Name, isUnit: column == layout.Details.Unit));
        return all[CellText.Key(column.Name)];
    }
}
