using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>Finds a plan's id from its spelling in another file: exactly, or else in any letter case if only one id fits.</summary>
public sealed class IdMatcher(IReadOnlyList<string> ids)
{
    private readonly HashSet<string> exact = [.. ids];
    private readonly ILookup<string, string> loose = ids.ToLookup(id => CellText.Clean(id.Trim()), StringComparer.OrdinalIgnoreCase);

    public string? Find(string typed) => exact.Contains(typed) ? typed : loose[typed].ToList() is [var only] ? only : null;
}
