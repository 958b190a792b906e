using Fastenshtein;

namespace SupplyChain.Files;

/// <summary>Matches names as people type them.</summary>
public static class Spelling
{
    private const int LongestCompared = 100;

    /// <summary>The known name that <paramref name="typed"/> most likely stands for; null when none is close.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        var bare = Bare(typed);
        if (bare.Length is 0 or > LongestCompared)
            return null;
        return known
            .Select(name => (Name: name, Bare: Bare(name)))
            .Select(name => (name.Name, name.Bare, Edits: Levenshtein.Distance(bare, name.Bare)))
            .Where(name => name.Edits <= Math.Max(2, name.Bare.Length / 3) && name.Edits <= bare.Length * 2 / 3 + 1
                || bare.Length >= 4 && name.Bare.Contains(bare, StringComparison.Ordinal)
                || name.Bare.Length >= 4 && bare.Contains(name.Bare, StringComparison.Ordinal))
            .OrderBy(name => name.Edits)
            .Select(name => name.Name)
            .FirstOrDefault();
    }

    /// <summary>A sentence to append to a message, with its leading space; empty when no name is close.</summary>
    public static string Hint(string typed, IEnumerable<string> known) => Nearest(typed, known) is { } nearest ? $" Did you mean \"{nearest}\"?" : "";

    /// <summary>Only the letters and digits, in lower case: <c>Lead time</c>, <c>lead_time</c> and <c>leadTime</c> are the same.</summary>
    public static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
