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
    private readonly List<(double Units, long Cells)> weights = [];
    private HashSet<int> totals = [];

    /// <summary>Of an id's spellings, the one that the file uses most.</summary>
    public string this[int index] => commonest[index].Id;

    /// <summary>Two spellings that differ only in letter case, if the file has such.</summary>
    public IEnumerable<string>? Alike => byText.Dictionary.Values.Select(spelled => spelled.Id).Distinct().GroupBy(Caseless).FirstOrDefault(same => same.Count() > 1);

    public int IndexOf(ReadOnlySpan<char> text, RowReader row)
    {
        if (!byText.TryGetValue(text, out var spelled))
            byText[text] = spelled = Add(text, row);
        if (++spelled.Uses > commonest[spelled.Index].Uses)
            commonest[spelled.Index] = spelled;
        return spelled.Index;
    }

    public void Weigh(int index, double units) => weights[index] = (weights[index].Units + units, weights[index].Cells + 1);

    /// <summary>Finds the ids that are sums of the others. "All" alone is a store, and a "Total" that sells less than the rest is a brand.</summary>
    public void FindTotals()
    {
        var named = Enumerable.Range(0, commonest.Count).Where(index => ColumnNames.IsTotal(this[index])).ToHashSet();
        var others = weights.Where((_, index) => !named.Contains(index)).ToList();
        var units = others.Sum(weight => weight.Units);
        bool IsBrand(int index) => CellText.Key(this[index]) is "total" or "all" && weights[index].Cells > 1 && weights[index].Units < units / 2;
        totals = others.Any(weight => weight.Cells > 0) ? [.. named.Where(index => !IsBrand(index))] : [];
    }

    public bool IsTotal(int index) => totals.Count > 0 && totals.Contains(index);

    private static string Caseless(string id) => string.Concat(id.Select(CellText.Narrow)).ToUpperInvariant();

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

    private sealed record Spelled(string Id, int Index)
    {
        public long Uses { get; set; }
    }
}
