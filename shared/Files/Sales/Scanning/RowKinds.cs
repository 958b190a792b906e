using System.Runtime.InteropServices;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Watches the unused columns that sort rows into a few kinds, such as a status, for kinds that must not be added together.
/// It sees every row, because a sorted export shows only one kind at its top.
/// </summary>
internal sealed class RowKinds(SalesScanner scanner)
{
    private const int MostColumns = 30;
    private const int MostKinds = 50;

    private readonly List<Watched> all = [];
    private (TableLayout? Layout, Watched[] Columns) sheet = (null, []);

    public void Watch(SalesCell cell)
    {
        if (!cell.IsFirstOfRow)
            return;
        if (!ReferenceEquals(cell.Layout, sheet.Layout))
        {
            var columns = cell.Layout.Unused.Where(column => !column.HoldsNumbers && column.Values.Distinct().Count() <= MostKinds).Take(MostColumns);
            sheet = (cell.Layout, [.. columns.Select(column => new Watched(column))]);
            all.AddRange(sheet.Columns);
        }

        var product = scanner.ProductOf(cell.Series);
        foreach (var column in sheet.Columns)
            column.Add(cell, product);
    }

    /// <summary>Refuses units that stand in one column with money or a budget.</summary>
    public void CheckMeasures(bool readsMarks)
    {
        foreach (var column in all)
        {
            var kinds = column.Kinds.Select(kind => kind.Text).ToList();
            var others = column.Kinds.Where(kind => ColumnNames.IsOtherMeasure(kind.Text)).ToList();
            if (others.Count == 0 || kinds.Count >= 12 || !kinds.Except(others.Select(kind => kind.Text)).Any(ColumnNames.MayNameUnitsSold))
                continue;
            var units = kinds.Find(ColumnNames.NamesUnitsSold) ?? kinds.First(ColumnNames.MayNameUnitsSold);
            throw new InvalidInputException(
                others[0].FirstPlace,
                $"mixes several kinds of figures: the column {CellText.Quote(column.Sample.Name)} holds {CellText.List(kinds)}. "
                + (readsMarks ? "Keep only the rows of in-stock marks." : $"Keep the units sold with {RowFilter.Advice(column.Sample, kinds.Except([units]))} in the settings."));
        }
    }

    public IEnumerable<ReadingNote> Warnings() => all.SelectMany(column => new[] { Voided(column), MixedUnits(column) }).OfType<ReadingNote>().Take(3);

    private static ReadingNote? Voided(Watched column) => column.Kinds.Where(kind => kind.CountsVoidSales).ToList() is [var first, ..] kinds
        ? new(
            $"Rows where {CellText.Quote(column.Sample.Name)} is {CellText.Quote(first.Text)} count as sales, the first at {first.FirstPlace}. "
            + $"Write returns as negative figures, or leave the rows out with {RowFilter.Advice(column.Sample, kinds.Select(kind => kind.Text))} in the settings.",
            "skipRows",
            IsWarning: true)
        : null;

    private ReadingNote? MixedUnits(Watched column) => column.Mixed is var (product, one, other, place)
        ? new(
            $"{CellText.Quote(scanner.Products[product])} is counted in both {CellText.Quote(one)} and {CellText.Quote(other)}, first at {place}, "
            + "and those figures are added as they stand. Export them in one unit.",
            IsWarning: true)
        : null;

    private sealed record Kind(string Text, string FirstPlace)
    {
        public bool IsVoid { get; } = ColumnNames.IsVoid(Text);

        /// <summary>Whether it is a return or a cancellation whose figure is not negative.</summary>
        public bool CountsVoidSales { get; set; }
    }

    private sealed class Watched(ColumnSample sample)
    {
        private readonly Dictionary<string, Kind>.AlternateLookup<ReadOnlySpan<char>> byText =
            new Dictionary<string, Kind>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

        private readonly Dictionary<int, Kind?>? unitOfProduct = ColumnNames.IsUnitOfMeasure(sample.Header) ? [] : null;

        public ColumnSample Sample => sample;

        public IEnumerable<Kind> Kinds => byText.Dictionary.Values;

        /// <summary>The first product that came in a second unit of measure.</summary>
        public (int Product, string One, string Other, string Place)? Mixed { get; private set; }

        public void Add(SalesCell cell, int product)
        {
            var text = cell.Row[sample.Index];
            if (text.IsEmpty)
                return;
            if (!byText.TryGetValue(text, out var kind))
            {
                if (byText.Dictionary.Count == MostKinds)
                    return;
                byText[text] = kind = new Kind(CellText.Clean(text), cell.Row.Place);
            }

            if (kind is { IsVoid: true, CountsVoidSales: false })
                kind.CountsVoidSales = cell.Layout.Kind != SalesLayout.Rows || cell.Number is { WithPoint: > 0 } or { WithComma: > 0 };
            if (unitOfProduct is null || Mixed is not null)
                return;
            var unit = CollectionsMarshal.GetValueRefOrAddDefault(unitOfProduct, product, out _) ??= kind;
            if (!ReferenceEquals(unit, kind))
                Mixed = (product, unit.Text, kind.Text, cell.Row.Place);
        }
    }
}
