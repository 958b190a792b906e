using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Numbers the spellings of periods in a file, and parses each once.</summary>
internal sealed class PeriodLabels
{
    public const int Empty = -1;
    public const int NotAPeriod = -2;

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> byText = new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly List<PeriodLabel> labels = [];

    public IReadOnlyList<PeriodLabel> All => labels;

    /// <summary>Whether any date came with a time of day, as those of single sales do.</summary>
    public bool HasTimes { get; private set; }

    public int IndexOf(RowReader row, IReadOnlyList<ColumnSample> columns)
    {
        var text = columns switch
        {
            _ when row[columns[^1].Index].IsEmpty => default,
            [var year, var month, var day] => $"{row[year.Index]} {row[month.Index]} {row[day.Index]}",
            [var year, var part] => row[year.Index].IsEmpty ? default(ReadOnlySpan<char>) : $"{row[year.Index]} {row[part.Index]}",
            _ => row[columns[0].Index],
        };
        if (CellNumber.IsBlank(text))
            return Empty;
        text = PeriodText.WithoutTime(text, out var hasTime);
        var index = byText.TryGetValue(text, out var known) ? known : IndexOf(text.ToString(), row.Place);
        HasTimes |= hasTime && index >= 0;
        return index;
    }

    public int IndexOf(string text, string place)
    {
        if (byText.Dictionary.TryGetValue(text, out var index))
            return index;
        if (PeriodText.Parse(CellText.Clean(text)) is not { } parsed)
            return NotAPeriod;
        if (labels.Count == 10 * SalesLimits.Periods)
            throw new InvalidInputException(place, $"the file has more than the limit of {SalesLimits.Periods:N0} periods. Check that \"columns\" in the settings names the right one.");
        labels.Add(new PeriodLabel(text, place, parsed));
        return byText.Dictionary[text] = labels.Count - 1;
    }
}
