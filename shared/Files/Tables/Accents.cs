namespace SupplyChain.Files.Tables;

/// <summary>
/// Joins and removes the accents of European letters. The product runs without the operating system's
/// Unicode tables, so <see cref="string.Normalize()"/> cannot.
/// </summary>
internal static class Accents
{
    private static readonly (char Mark, string Plain, string Accented)[] Letters =
    [
        ('\u0300', "AEIOUaeiouЕИеи", "ÀÈÌÒÙàèìòùЀЍѐѝ"),
        ('\u0301', "AEIOUYaeiouyCcLlNnRrSsZzГКгк", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźЃЌѓќ"),
        ('\u0302', "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
        ('\u0303', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
        ('\u0304', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
        ('\u0306', "AaEeGgIiOoUuУИиу", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў"),
        ('\u0307', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
        ('\u0308', "AEIOUaeiouyYЕІеі", "ÄËÏÖÜäëïöüÿŸЁЇёї"),
        ('\u030A', "AaUu", "ÅåŮů"),
        ('\u030B', "OoUu", "ŐőŰű"),
        ('\u030C', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
        ('\u0327', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
        ('\u0328', "AaEeIiUu", "ĄąĘęĮįŲų"),
    ];

    /// <summary>The one letter that a letter and a separate accent make, if there is one.</summary>
    public static char? Join(char letter, char mark)
    {
        foreach (var row in Letters)
        {
            if (row.Mark == mark && row.Plain.IndexOf(letter) is >= 0 and var place)
                return row.Accented[place];
        }

        return null;
    }

    public static char Remove(char letter)
    {
        if (char.IsAscii(letter))
            return letter;
        foreach (var row in Letters)
        {
            if (row.Accented.IndexOf(letter) is >= 0 and var place)
                return row.Plain[place];
        }

        return letter switch { 'ø' => 'o', 'ł' => 'l', 'ı' => 'i', _ => letter };
    }
}
