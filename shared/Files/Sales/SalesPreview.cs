namespace SupplyChain.Files.Sales;

/// <summary>The top of a sales file, from which a user can choose its columns.</summary>
/// <param name="Sheets">A workbook's sheets; none for a text file.</param>
/// <param name="Sheet">The sheet that is shown.</param>
/// <param name="Columns">Named as <see cref="SalesColumns"/> takes them.</param>
public sealed record SalesPreview(
    IReadOnlyList<string> Sheets, string? Sheet, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows, ColumnCandidates Candidates)
{
    internal const int MostRows = 8;
}

/// <summary>For each role, the columns that could have it, the likeliest first.</summary>
public sealed record ColumnCandidates(IReadOnlyList<string> Product, IReadOnlyList<string> Store, IReadOnlyList<string> Period, IReadOnlyList<string> Units);
