using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Picks out the rows that <see cref="SalesFileOptions.SkipRows"/> names.</summary>
internal sealed class RowFilter(TableLayout layout, SalesFileOptions options, SkippedRows skipped)
{
    private readonly Rule[] rules = [.. options.SkipRows?.Select(rule => Rule.For(rule.Key, rule.Value, layout, options)) ?? []];

    /// <summary>The setting that leaves out the rows with these values, for a message.</summary>
    public static string Advice(ColumnSample column, IEnumerable<string> values) =>
        $"\"skipRows\": {{ {CellText.Quote(column.Name)}: [{string.Join(", ", values.Select(value => CellText.Quote(value)))}] }}";

    /// <summary>To be asked of every row, in order.</summary>
    public bool Skips(RowReader row)
    {
        var skips = false;
        foreach (var rule in rules)
        {
            var text = row[rule.Column];
            if (!(rule.Repeats && IdTable.IsEmpty(text)))
                rule.Match = rule.Values.TryGetValue(CellText.NeedsCleaning(text) ? CellText.Clean(text) : text, out var value) ? value : null;
            if (rule.Match is null)
                continue;
            skipped.Matched.Add((rule.Name, rule.Match));
            skips = true;
        }

        return skips;
    }

    /// <param name="Repeats">Whether an empty cell stands for the one above.</param>
    private sealed record Rule(string Name, int Column, Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Values, bool Repeats)
    {
        /// <summary>The value, as the settings spell it, that the latest row has.</summary>
        public string? Match { get; set; }

        public static Rule For(string name, IReadOnlyList<string> values, TableLayout layout, SalesFileOptions options)
        {
            var column = layout.Sample.Column(name, "skipRows");
            var byText = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
            foreach (var value in values)
                byText.TryAdd(CellText.Clean(value.Trim()), value);
            return new(name, column.Index, byText.GetAlternateLookup<ReadOnlySpan<char>>(), options.EmptyIds == EmptyIds.Repeat && layout.Keys.Contains(column));
        }
    }
}
