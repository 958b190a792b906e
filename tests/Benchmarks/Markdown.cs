namespace SupplyChain.Benchmarks;

internal static class Markdown
{
    /// <summary>A table whose first column is text and whose others are numbers.</summary>
    public static string Table(IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string>> rows) => string.Join(
        '\n',
        rows.Prepend([.. header.Select((_, column) => column == 0 ? "---" : "--:")])
            .Prepend(header)
            .Select(cells => $"| {string.Join(" | ", cells)} |"));
}
