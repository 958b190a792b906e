using System.Globalization;

namespace SupplyChain.Storage;

/// <summary>Builds document ids from parts.</summary>
public static class Key
{
    /// <summary>Escapes each part, so that no user's id can reach into another's range.</summary>
    public static string Of(params IEnumerable<string> parts) => string.Join('/', parts.Select(Uri.EscapeDataString));

    /// <summary>A part that sorts as its number does, from 0 up.</summary>
    public static string Part(long number) => number.ToString("D19", CultureInfo.InvariantCulture);

    public static string Part(DateTimeOffset time) => Part(time.UtcTicks);
}
