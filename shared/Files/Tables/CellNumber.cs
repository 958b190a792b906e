using System.Buffers;
using System.Globalization;

namespace SupplyChain.Files.Tables;

/// <summary>A number as people write it, read both ways: <c>1,234</c> is 1234 with a decimal point and 1.234 with a decimal comma.</summary>
/// <param name="WithPoint">Its value if the decimal mark is a point; NaN if it then makes no sense.</param>
/// <param name="WithComma">Likewise for a comma.</param>
internal readonly record struct CellNumber(double WithPoint, double WithComma)
{
    private const int Longest = 64;

    private static readonly SearchValues<char> Letters = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZü.");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Pieces =
        Set("x", "pc", "pcs", "piece", "pieces", "ea", "each", "unit", "units", "st", "stk", "stück", "pz", "ud", "uds", "un",
            "szt", "nos", "single", "singles", "stuck");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Blanks =
        Set("-", "--", "–", "—", ".", "?", "na", "n/a", "n.a.", "#n/a", "#nv", "nan", "null", "none", "nil", "<na>", "\\N", "(blank)", "missing", "unknown");

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    public bool IsAmbiguous => WithPoint != WithComma && !double.IsNaN(WithPoint) && !double.IsNaN(WithComma);

    /// <summary>The decimal mark that the spelling proves, if it proves one.</summary>
    public DecimalMark? Proves =>
        double.IsNaN(WithPoint) == double.IsNaN(WithComma) ? null : double.IsNaN(WithComma) ? DecimalMark.Point : DecimalMark.Comma;

    /// <summary>Whether a cell is empty, or says that it has no value.</summary>
    public static bool IsBlank(ReadOnlySpan<char> text) => text.IsEmpty || (!char.IsAsciiDigit(text[0]) && Blanks.Contains(text));

    /// <summary>
    /// Whether a cell is empty or a dash, which is how spreadsheets show none. "Unknown" is not known to be none.
    /// </summary>
    public static bool IsNone(ReadOnlySpan<char> text) => text is "" or "-" or "--" or "–" or "—";

    /// <summary>Whether a word means single units, as "pcs" does.</summary>
    public static bool IsPieces(ReadOnlySpan<char> word) => Pieces.Contains(word);

    /// <param name="stored">Whether a workbook stores the cell as a number, which leaves no doubt.</param>
    public static CellNumber Parse(ReadOnlySpan<char> text, bool stored = false)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
            return new(whole, whole);
        if (stored)
        {
            var value = double.Parse(text, CultureInfo.InvariantCulture);
            return new(value, value);
        }

        if (text.Length > Longest)
            return new(double.NaN, double.NaN);
        Span<char> plain = stackalloc char[text.Length];
        for (var i = 0; i < text.Length; i++)
            plain[i] = text[i] switch { '−' or '–' => '-', '\u00A0' or '\u202F' or '\u2009' or '\'' or '’' => ' ', _ => CellText.Narrow(text[i]) };
        var digits = Unsigned(WithoutUnit(plain.Trim(' ')), out var sign);
        return new(sign * Read(digits, '.', ','), sign * Read(digits, ',', '.'));
    }

    /// <summary>
    /// The same for a cell that may have a currency sign, or end in a percent sign, which is left to the caller.
    /// </summary>
    public static CellNumber ParseAmount(ReadOnlySpan<char> text, bool stored) =>
        Parse(text.TrimEnd('%').Trim("$€£¥₹ \u00A0"), stored);

    /// <summary>The value under a mark. Without one, the only value that it can have; NaN if there is none.</summary>
    public double Value(DecimalMark? mark) => (mark ?? Proves) switch
    {
        DecimalMark.Point => WithPoint,
        DecimalMark.Comma => WithComma,
        _ => IsAmbiguous ? double.NaN : WithPoint,
    };

    private static ReadOnlySpan<char> WithoutUnit(ReadOnlySpan<char> text)
    {
        var end = text.LastIndexOfAnyExcept(Letters) + 1;
        return end < text.Length && Pieces.Contains(text[end..].TrimEnd('.')) ? text[..end].TrimEnd() : text;
    }

    private static ReadOnlySpan<char> Unsigned(ReadOnlySpan<char> text, out int sign)
    {
        sign = text is ['(', .., ')'] or ['-', ..] or [.., '-'] ? -1 : 1;
        return (text switch { ['(', .., ')'] => text[1..^1], ['-' or '+', ..] => text[1..], [.., '-'] => text[..^1], _ => text }).Trim();
    }

    private static double Read(ReadOnlySpan<char> text, char decimalMark, char thousandsMark)
    {
        var end = text.IndexOfAny(decimalMark, 'e', 'E') is >= 0 and var place ? place : text.Length;
        var grouped = text[..end].ContainsAny(thousandsMark, ' ');
        if (grouped && (!IsInThousands(text[..end], thousandsMark) || text.ContainsAny('e', 'E')))
            return double.NaN;
        Span<char> plain = stackalloc char[text.Length];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != thousandsMark && text[i] != ' ')
                plain[length++] = text[i] == decimalMark ? '.' : text[i];
            else if (i > end)
                return double.NaN;
        }

        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : double.NaN;
    }

    /// <summary>Groups of three digits; in India, of two before the last.</summary>
    private static bool IsInThousands(ReadOnlySpan<char> text, char thousandsMark)
    {
        foreach (var group in text.Split(text.Contains(' ') ? ' ' : thousandsMark))
        {
            var (start, length) = group.GetOffsetAndLength(text.Length);
            var fits = start == 0 ? length is >= 1 and <= 3 && text[0] != '0' : length == 3 || (length == 2 && start + length < text.Length && thousandsMark == ',');
            if (!fits || text[group].ContainsAnyExceptInRange('0', '9'))
                return false;
        }

        return true;
    }

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Set(params string[] words) =>
        new HashSet<string>(words, StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
}
