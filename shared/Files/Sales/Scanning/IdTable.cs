using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Numbers the products, or the stores, of a file in the order in which they are met.</summary>
internal sealed class IdTable(bool ignoreCase)
{
    private readonly Dictionary<string, Spelled>.AlternateLookup<ReadOnlySpan<char>> byText = new Dictionary<string, Spelled>().GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly Dictionary<string, int> byKey = [];
    private readonly List<Spelled> commonest = [];
    private readonly List<Weight> weights = [];
    private HashSet<int> totals = [];

    /// <summary>Of an id's spellings, the one that the file uses most.</summary>
    public string this[int index] => commonest[index].Id;

    public int Count => commonest.Count;

    /// <summary>Two spellings that differ only in letter case, if the file has such.</summary>
    public IEnumerable<string>? Alike => byText.Dictionary.Values.Select(spelled => spelled.Id).Distinct().GroupBy(Caseless).FirstOrDefault(same => same.Count() > 1);

    /// <summary>Two ids that are one number, such as 007 and 7 or 7.0, if the file has such.</summary>
    public IEnumerable<string>? SameNumber => commonest.Select(spelled => spelled.Id).Where(id => id.All(letter => letter is '.' or (>= '0' and <= '9')))
        .GroupBy(id => (id.EndsWith(".0", StringComparison.Ordinal) ? id[..^2] : id).TrimStart('0')).FirstOrDefault(same => same.Count() > 1);

    /// <summary>An id whose figures, but not its name, say that it is the total of the others. <see cref="FindTotals"/> finds it.</summary>
    public string? SumOfOthers { get; private set; }

    /// <summary>Whether a cell holds no id: nothing, a program's word for nothing, or a ditto mark.</summary>
    public static bool IsEmpty(ReadOnlySpan<char> text) =>
        text is "" or "NULL" or "#N/A" or "\\N" or "(blank)" or "\"" or "〃" || CellError.Is(text);

    public int IndexOf(ReadOnlySpan<char> text, RowReader row)
    {
        if (!byText.TryGetValue(text, out var spelled))
            byText[text] = spelled = Add(text, row);
        if (++spelled.Uses > commonest[spelled.Index].Uses)
            commonest[spelled.Index] = spelled;
        return spelled.Index;
    }

    /// <param name="other">The number of the cell's store, for a product, and of its product, for a store.</param>
    public void Weigh(int index, double units, int label, int other) => weights[index] += new Weight(units, 1, units * Math.Sin(1 + label + Math.Sqrt(2) * other));

    /// <summary>
    /// Finds the ids that are sums of the others. "All" alone is a store, a "Total" that sells less than the rest is a brand,
    /// and names such as "East total" are sums only if they add up to all the rest.
    /// </summary>
    public void FindTotals()
    {
        var ids = Enumerable.Range(0, commonest.Count);
        var mentioned = ids.Where(index => ColumnNames.MentionsTotal(this[index])).ToList();
        var named = mentioned.FindAll(index => ColumnNames.IsTotal(this[index]));
        var others = ids.Where(index => weights[index].Cells > 0).Except(named).ToList();
        var all = Sum(others);
        bool IsBrand(int index) => CellText.Key(this[index]) is "total" or "all" && weights[index].Cells > 1 && weights[index].Units < all.Units / 2;
        totals = others.Count > 0 ? [.. named.Where(index => !IsBrand(index))] : [];

        var subtotals = mentioned.Intersect(others).ToList();
        if (Sum(subtotals).IsHalfOf(all))
            totals.UnionWith(subtotals);
        else if (others.Count(index => weights[index].Units > 0) > 2)
            SumOfOthers = others.Where(index => weights[index].IsHalfOf(all)).Select(index => this[index]).FirstOrDefault();
    }

    public bool IsTotal(int index) => totals.Count > 0 && totals.Contains(index);

    private static string Caseless(string id) => string.Concat(id.Select(CellText.Narrow)).ToUpperInvariant();

    private Weight Sum(List<int> ids) => ids.Aggregate(default(Weight), (sum, index) => sum + weights[index]);

    private Spelled Add(ReadOnlySpan<char> text, RowReader row)
    {
        if (text.Length > SalesLimits.IdLength)
            throw new InvalidInputException(row.Place, $"{CellText.Quote(text)} is longer than the limit of {SalesLimits.IdLength} characters for an id.");
        var id = CellText.Clean(text);
        var key = ignoreCase ? Caseless(id) : id;
        if (byKey.TryGetValue(key, out var index))
            return new Spelled(id, index);
        commonest.Add(new Spelled(id, byKey[key] = commonest.Count));
        weights.Add(default);
        return commonest[^1];
    }

    /// <param name="Checksum">The units, each weighted by where it stands. Two sums that agree in it agree in every period, short of a freak.</param>
    private readonly record struct Weight(double Units, long Cells, double Checksum)
    {
        public static Weight operator +(Weight one, Weight other) => new(one.Units + other.Units, one.Cells + other.Cells, one.Checksum + other.Checksum);

        /// <summary>Whether this part of a whole equals the rest of it. One or two figures can do so by chance.</summary>
        public bool IsHalfOf(Weight whole) => Cells > 2 && Math.Abs(whole.Units - 2 * Units) + Math.Abs(whole.Checksum - 2 * Checksum) < 1e-9 * Units;
    }

    private sealed record Spelled(string Id, int Index)
    {
        public long Uses { get; set; }
    }
}
