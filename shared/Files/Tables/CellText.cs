using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace SupplyChain.Files.Tables;

/// <summary>A cell's text as an id, as a name to compare, and as part of a message.</summary>
internal static class CellText
{
    private const int LongestQuote = 60;

    public static bool IsPadding(char letter) =>
        letter is <= ' ' or >= '\u0085' && (char.IsWhiteSpace(letter) || letter is '\0' or '\u001A' or '\u200B' or '\uFEFF');

    /// <summary>The text as typed, without the differences that cannot be seen or that only keep a spreadsheet from changing it.</summary>
    public static string Clean(ReadOnlySpan<char> text)
    {
        if (text is ['=', '"', .. var inner, '"'] && !inner.Contains('"'))
            text = inner;
        else if (text is ['\'', '=' or '+' or '-' or '@', ..])
            text = text[1..];
        if (Ascii.IsValid(text))
            return text.ToString();

        var clean = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (clean.Length > 0 && Accents.Join(clean[^1], letter) is { } joined)
                clean[^1] = joined;
            else
                clean.Append(letter is '\u00A0' or '\u202F' ? ' ' : letter);
        }

        return clean.ToString();
    }

    /// <summary>False where <see cref="Clean"/> would change nothing.</summary>
    public static bool NeedsCleaning(ReadOnlySpan<char> text) => text is ['=' or '\'', ..] || !Ascii.IsValid(text);

    /// <summary>The runs of letters and of digits, in lower case and without accents: <c>TransDate_2</c> is trans, date and 2.</summary>
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        var previous = ' ';
        foreach (var letter in text.Select(Narrow).Append(' '))
        {
            var inWord = char.IsLetterOrDigit(letter);
            if (word.Length > 0 && (!inWord || char.IsDigit(letter) != char.IsDigit(previous) || (char.IsUpper(letter) && char.IsLower(previous))))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (inWord)
                word.Append(Accents.Remove(char.ToLowerInvariant(Accents.Remove(letter))));
            previous = letter;
        }

        return words;
    }

    /// <summary>A name with nothing but its letters and digits, so that <c>Lead time</c> equals <c>lead_time</c>.</summary>
    public static string Key(string text) => string.Concat(Words(text));

    /// <summary>A vocabulary, from its words with spaces between.</summary>
    public static HashSet<string> Set(string words) => [.. words.Split(' ')];

    /// <summary>The ASCII form of a full-width digit, letter or sign.</summary>
    public static char Narrow(char letter) => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter;

    /// <summary>A user's text for a message: in quotes, short, and on one line.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var shown = text.Length > LongestQuote ? $"{text[..LongestQuote]}…" : text.ToString();
        return $"\"{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}\"";
    }

    /// <summary>A user's text as it must be typed in the settings: whole, and with its quotes escaped.</summary>
    public static string Json(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public static string Json(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Json))}]";

    /// <summary>The first few texts, quoted, and how many more there are.</summary>
    public static string List(IEnumerable<string> texts, int most = 8)
    {
        var all = texts.ToList();
        var shown = all.Take(most).Select(text => Quote(text)).ToList();
        if (all.Count > most)
            shown.Add($"{all.Count - most:N0} more");
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }
}
