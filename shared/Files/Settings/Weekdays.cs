using System.Globalization;

namespace SupplyChain.Files.Settings;

/// <summary>Some days of the week. The default is none.</summary>
internal readonly record struct Weekdays(int Bits)
{
    public const string Rule = "must name days of the week, such as \"Mon\", \"Mon, Thu\" or \"Mon-Fri\"";

    private static readonly string[] English =
        ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    private static readonly string[] German =
        ["montag", "dienstag", "mittwoch", "donnerstag", "freitag", "samstag", "sonntag"];

    public bool IsEmpty => Bits == 0;

    /// <summary>Monday is 0.</summary>
    public IEnumerable<int> Places => Enumerable.Range(0, 7).Where(Has);

    /// <summary>Such as <c>Mon</c>.</summary>
    public IEnumerable<string> Names =>
        Places.Select(day => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(English[day][..3]));

    /// <summary>Reads names such as <c>Mon, Thu</c>, ranges such as <c>Mon-Fri</c>, or <c>daily</c>.</summary>
    /// <returns>Null if the text is anything else.</returns>
    public static Weekdays? Parse(string text)
    {
        var spaced = text.ToLowerInvariant().Replace('–', '-').Replace(" to ", "-").Replace("-", " - ");
        var words = spaced.Split([' ', ',', ';', '/', '+', '&', '|', '.', '\u00a0'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word is not ("and" or "und"))
            .ToList();
        var (bits, last) = (0, -1);
        for (var i = 0; i < words.Count; i++)
        {
            var isRange = words[i] == "-" && last >= 0 && i + 1 < words.Count;
            var day = PlaceOf(words[isRange ? ++i : i]);
            if (day < 0)
                return words is ["daily"] ? new Weekdays(127) : null;
            for (var between = last; isRange && between != day; between = (between + 1) % 7)
                bits |= 1 << between;

            // "Mon-Wed-Fri" may be a list, so no range starts where another ends.
            (bits, last) = (bits | 1 << day, isRange ? -1 : day);
        }

        return bits == 0 ? null : new Weekdays(bits);
    }

    /// <summary>The first of these days from a date on; the date itself if there are none.</summary>
    public DateOnly From(DateOnly date)
    {
        while (!IsEmpty && !Has(date.DayNumber % 7))
            date = date.AddDays(1);
        return date;
    }

    private bool Has(int day) => (Bits >> day & 1) == 1;

    private static int PlaceOf(string word)
    {
        bool Names(string day) => word.Length >= 2 && (day.StartsWith(word, StringComparison.Ordinal) || word == day + "s");
        return Math.Max(Array.FindIndex(English, Names), Array.FindIndex(German, Names));
    }
}
