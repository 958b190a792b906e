namespace SupplyChain.Files.Stock;

/// <summary>Finds a plan's id from its spelling in another file: exactly, or else in any letter case if only one id fits.</summary>
internal sealed class IdMatcher(IReadOnlyList<string> ids)
{
    private readonly HashSet<string> exact = [.. ids];
    private readonly ILookup<string, string> loose = ids.ToLookup(Loose, StringComparer.OrdinalIgnoreCase);

    public string? Find(string typed) => exact.Contains(typed) ? typed : loose[Loose(typed)].ToList() is [var only] ? only : null;

    // The apostrophe is the one that keeps an id from being run as a formula in CSV.
    private static string Loose(string id) => id.TrimStart('\'').Trim();
}
