using System.Runtime.InteropServices;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>The rows that have one value in a column.</summary>
internal sealed record RowKind(string Text, string FirstPlace)
{
    public long Positive { get; set; }

    public long Negative { get; set; }
}

/// <summary>The values that one column has. All the dates and yeses of a column of marks are one value.</summary>
internal sealed class KindColumn(string header, bool isUnit)
{
    public const int MostKinds = 50;

    private readonly Dictionary<string, RowKind>.AlternateLookup<ReadOnlySpan<char>> byText =
        new Dictionary<string, RowKind>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly Dictionary<int, RowKind?> unitOfProduct = [];

    public string Header => header;

    public bool IsUnit => isUnit;

    public StatusColumn Meaning { get; } = StatusWords.KindOf(header);

    public bool HoldsMarks => Meaning is StatusColumn.CancelMark or StatusColumn.ReturnMark;

    public IEnumerable<RowKind> Kinds => byText.Dictionary.Values;

    /// <summary>
    /// The products that came in a second unit of measure, with the first two and where the second stands.
    /// </summary>
    public Dictionary<int, (string One, string Other, string Place)> Mixed { get; } = [];

    public void Add(ReadOnlySpan<char> text, RowReader row, int product, double units)
    {
        if (text.IsEmpty || (HoldsMarks && !StatusWords.IsMarked(text)))
            return;
        text = HoldsMarks ? RowValues.Any : text;
        if (!byText.TryGetValue(text, out var kind))
        {
            if (byText.Dictionary.Count == MostKinds)
                return;
            byText[text] = kind = new RowKind(CellText.Clean(text), row.Place);
        }

        kind.Positive += units > 0 ? 1 : 0;
        kind.Negative += units < 0 ? 1 : 0;
        if (!isUnit)
            return;
        var first = CollectionsMarshal.GetValueRefOrAddDefault(unitOfProduct, product, out _) ??= kind;
        if (!ReferenceEquals(first, kind) && !Mixed.ContainsKey(product)
            && (PackSizes.Of(first.Text, null) ?? 0) != PackSizes.Of(kind.Text, null))
        {
            Mixed[product] = (first.Text, kind.Text, row.Place);
        }
    }
}
