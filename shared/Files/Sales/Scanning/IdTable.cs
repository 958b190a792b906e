using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Numbers the products, or the stores, of a file in the order in which they are met.</summary>
internal sealed class IdTable(bool ignoreCase)
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> bySpelling = new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly Dictionary<string, int> byId = new(ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
    private readonly List<string> ids = [];
    private readonly HashSet<int> totals = [];

    public string this[int index] => ids[index];

    public int IndexOf(ReadOnlySpan<char> text, RowReader row)
    {
        if (bySpelling.TryGetValue(text, out var index))
            return index;
        if (text.Length > SalesLimits.IdLength)
            throw new InvalidInputException(row.Place, $"{CellText.Quote(text)} is longer than the limit of {SalesLimits.IdLength} characters for an id.");
        var id = CellText.Clean(text);
        if (!byId.TryGetValue(id, out index))
        {
            index = byId[id] = ids.Count;
            ids.Add(id);
            if (ColumnNames.IsTotal(id))
                totals.Add(index);
        }

        return bySpelling[text] = index;
    }

    /// <summary>"All stores" is a sum only beside stores.</summary>
    public bool IsTotal(int index) => totals.Count > 0 && totals.Count < ids.Count && totals.Contains(index);
}
