using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Picks out the rows of a sheet that have one of the given values under a header.</summary>
internal sealed class RowFilter
{
    private readonly Rule[] rules;

    private RowFilter(IEnumerable<Rule> rules) => this.rules = [.. rules];

    public IEnumerable<ColumnSample> Columns => rules.Select(rule => rule.Column);

    /// <summary>The rows that <see cref="SalesFileOptions.SkipRows"/> names.</summary>
    public static RowFilter OfSettings(TableLayout layout, SalesFileOptions options) => new(
        from rule in options.SkipRows?.AsEnumerable() ?? []
        let column = layout.Sample.Column(rule.Key, "skipRows")
        select new Rule(rule.Key, column, rule.Value, options.EmptyIds == EmptyIds.Repeat && layout.Keys.Contains(column)));

    /// <summary>Rules that were found in the files, of which this sheet may lack a column.</summary>
    public static RowFilter Of(TableLayout layout, Dictionary<string, IReadOnlyList<string>>? found) => new(
        from rule in found ?? []
        from column in layout.Unused
        where CellText.Key(column.Name) == CellText.Key(rule.Key)
        select new Rule(rule.Key, column, rule.Value, repeats: false));

    /// <summary>The setting that picks the rows with these values, for a message.</summary>
    public static string Advice(string header, IEnumerable<string> values, string setting = "skipRows") =>
        $"\"{setting}\": {{ {CellText.Json(header)}: {CellText.Json(values)} }}";

    /// <summary>To be asked of every row, in order.</summary>
    /// <param name="matched">Gets the header and the value, as the rule spells them.</param>
    public bool Picks(RowReader row, HashSet<(string Column, string Value)>? matched = null)
    {
        var picks = false;
        foreach (var rule in rules)
        {
            if (rule.Match(row[rule.Column.Index]) is not { } value)
                continue;
            matched?.Add((rule.Name, value));
            picks = true;
        }

        return picks;
    }

    /// <param name="repeats">Whether an empty cell stands for the one above.</param>
    private sealed class Rule(string name, ColumnSample column, IReadOnlyList<string> values, bool repeats)
    {
        private readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> byText = values
            .DistinctBy(value => CellText.Clean(value.Trim()), StringComparer.OrdinalIgnoreCase)
            .ToDictionary(value => CellText.Clean(value.Trim()), StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

        private readonly bool takesAny = values.Contains(RowValues.Any);
        private string? latest;

        public string Name => name;

        public ColumnSample Column => column;

        public string? Match(ReadOnlySpan<char> text)
        {
            if (repeats && IdTable.IsEmpty(text))
                return latest;
            return latest = byText.TryGetValue(
                CellText.NeedsCleaning(text) ? CellText.Clean(text) : text, out var value) ? value
                : takesAny && StatusWords.IsMarked(text) ? RowValues.Any
                : null;
        }
    }
}
