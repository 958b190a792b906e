namespace SupplyChain.Files.Tables;

/// <summary>Settings that pick rows by a value under a header, as <c>skipRows</c> and <c>keepRows</c> do.</summary>
internal static class RowValues
{
    /// <summary>In <c>keepRows</c>, this stands for every value.</summary>
    public const string Any = "*";

    public static bool Keeps(
        this IReadOnlyDictionary<string, IReadOnlyList<string>>? keepRows, string header, string value) =>
        keepRows is not null
        && keepRows.Any(rule => CellText.Key(rule.Key) == CellText.Key(header)
            && rule.Value.Any(kept => kept == Any || Matches(kept, value)));

    public static bool Matches(string setting, string cell) =>
        CellText.Clean(setting.Trim()).Equals(cell, StringComparison.OrdinalIgnoreCase);
}
