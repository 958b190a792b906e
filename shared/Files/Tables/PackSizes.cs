using System.Globalization;

namespace SupplyChain.Files.Tables;

/// <summary>How many single units a unit of measure holds.</summary>
internal static class PackSizes
{
    private static readonly HashSet<string> PackWords = CellText.Set(
        "box boxes bx case cases cs carton cartons ctn pack packs pk pkg packet pallet tray crate bag bundle set "
        + "karton kiste packung palette caja paquete boite colis scatola doos caixa");

    private static readonly HashSet<string> Joiners = CellText.Set("of per a de da di van mit zu er ct count");

    /// <summary>
    /// By the settings, or else by the unit's name: "Each" is 1, "Box of 12" and "Dozen" are 12. Null if neither says.
    /// </summary>
    public static double? Of(string unit, IReadOnlyDictionary<string, double>? given) => Given(unit, given) ?? Stated(unit);

    public static double? Given(string unit, IReadOnlyDictionary<string, double>? given) =>
        given?.Where(size => RowValues.Matches(size.Key, unit)).Select(size => (double?)size.Value).FirstOrDefault();

    /// <summary>Whether the unit is a container of several, whether or not it says how many.</summary>
    public static bool IsPack(string unit) => Stated(unit) > 1 || CellText.Words(unit).Any(PackWords.Contains);

    public static string Advice(string unit, string size = "…") => $"\"packSizes\": {{ {CellText.Json(unit)}: {size} }}";

    private static double? Stated(string unit)
    {
        var words = CellText.Words(unit.Replace("(s)", "", StringComparison.OrdinalIgnoreCase));
        return words.Where(word => !Joiners.Contains(word) && !CellNumber.IsPieces(word)).ToList() switch
        {
            [] => 1,
            ["dozen" or "dozens" or "doz" or "dz" or "dutzend"] => 12,
            var rest when rest.Where(word => !PackWords.Contains(word)).ToList() is [var only] && words.Count > 1
                && int.TryParse(only, CultureInfo.InvariantCulture, out var size) && size > 0 => size,
            _ => null,
        };
    }
}
