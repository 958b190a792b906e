using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>Settles what <c>1,234</c> and <c>1.234</c> mean from the other numbers of the same file.</summary>
internal sealed class DecimalMarkEvidence
{
    public const string SettingsRemedy = "Set \"decimalMark\" in the settings to \"point\" or \"comma\".";

    private readonly HashSet<DecimalMark> proven = [];
    private (string Text, string Place, CellNumber Number)? doubt;
    private DecimalMark? paddedThousands;
    private bool hasHundreds;
    private bool hasPlainThousands;

    /// <summary>The mark, if some numbers can only have that one and none can only have the other.</summary>
    public DecimalMark? Proven => proven.Count == 1 ? proven.First() : null;

    /// <param name="place">Asked only for the first number that can be read in two ways.</param>
    public void Add<T>(CellNumber number, ReadOnlySpan<char> text, T row, Func<T, string> place)
    {
        if (number.Proves is { } mark)
        {
            proven.Add(mark);
        }
        else if (number.IsAmbiguous)
        {
            doubt ??= (text.ToString(), place(row), number);
            if (text[^1] == '0')
                paddedThousands = text.Contains(',') ? DecimalMark.Point : DecimalMark.Comma;
        }
        else
        {
            hasHundreds |= number.WithPoint is >= 100 and < 1000;
            hasPlainThousands |= number.WithPoint >= 1000;
        }
    }

    /// <summary>The mark with which to read the doubtful numbers; null if there are none.</summary>
    /// <param name="otherCells">Cells of other columns, such as prices, for when the numbers themselves prove nothing.</param>
    public DecimalMark? Settle(bool commaSeparated, IEnumerable<string> otherCells, string remedy = SettingsRemedy)
    {
        if (doubt is not var (text, place, number))
            return null;

        // A program that wrote 1,250 for a fraction would also have written 850,000 for 850.
        if (proven.Count == 0 && hasHundreds && !hasPlainThousands && paddedThousands is not null)
            return paddedThousands;
        var marks = proven.Count > 0 ? proven : [.. otherCells.Select(cell => CellNumber.Parse(cell).Proves).OfType<DecimalMark>()];

        // 1.234 among whole hundreds looks like thousands, whatever the separator and the prices suggest.
        var looksLikeThousands = proven.Count == 0 && hasHundreds;
        DecimalMark? suggested = marks.Count == 1 ? marks.First() : marks.Count == 0 && commaSeparated ? DecimalMark.Point : null;
        if (suggested is not null && !(looksLikeThousands && Math.Abs(number.Value(suggested)) < 1000))
            return suggested;
        throw new InvalidInputException(
            place,
            $"{CellText.Quote(text)} is {number.WithPoint} with a decimal point and {number.WithComma} with a decimal comma, and the other numbers do not settle which. {remedy}");
    }
}
