using System.Globalization;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Periods;

internal enum PeriodForm
{
    /// <summary>Year, month and day.</summary>
    Date,

    /// <summary>Three numbers as written, whose order the rest of the column must settle.</summary>
    Unordered,

    /// <summary>Year and month.</summary>
    Month,

    /// <summary>Year and ISO week.</summary>
    Week,

    /// <summary>A year and a number that is a month or a week, as in <c>2024-05</c>.</summary>
    YearAndPart,

    Number,
}

/// <summary>What one cell says about a period, before the rest of its column is known.</summary>
/// <param name="Unit">What the cell says that its number counts, as in <c>Week 12</c>.</param>
internal sealed record PeriodText(PeriodForm Form, int First, int Second = 0, int Third = 0, PeriodLength? Unit = null)
{
    private const int Longest = 60;

    public bool IsQuarter { get; init; }

    /// <summary>Cuts off a time of day, so that a million moments are a few hundred days. The date stays as written, whatever the zone.</summary>
    public static ReadOnlySpan<char> WithoutTime(ReadOnlySpan<char> text, out bool hasTime)
    {
        hasTime = false;
        if (text.IndexOf(':') is > 0 and var colon && text[..colon].LastIndexOfAnyExceptInRange('0', '9') is > 0 and var end && end < colon - 1)
        {
            hasTime = !text[(end + 1)..].TrimStart('0').StartsWith(":00") && !text[(end + 1)..].StartsWith("12:00");

            // Mon Mar 25 10:00:00 UTC 2024
            return text is [.., ' ', '1' or '2', _, _, _] && IsDigits(text[^4..]) ? $"{text[..end]}{text[^5..]}" : text[..end];
        }

        if (text.Length > 6 && text[5] is '.' or ',' && IsDigits(text[..5]) && IsDigits(text[6..]))
        {
            hasTime = text[6..].ContainsAnyExcept('0');
            return text[..5];
        }

        if (text is ['1', ..] && text.Length is 10 or 13 && IsDigits(text))
        {
            var moment = DateTimeOffset.FromUnixTimeSeconds(long.Parse(text[..10], CultureInfo.InvariantCulture));
            hasTime = moment.TimeOfDay != TimeSpan.Zero;
            return moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        }

        // 20240325101500, 20240325T101500 and 25.03.2024 14.30
        var length = text.Length >= 13 && IsDigits(text[..8]) && (text[8] == 'T' || (text.Length == 14 && IsDigits(text))) ? 8
            : text is [_, _, _, _, _, _, _, _, .., ' ', _, _, '.' or 'h', _, _] && IsDigits(text[^2..]) ? text.Length - 6
            : text.Length;
        hasTime = text[length..].ContainsAnyInRange('1', '9');
        return text[..length];
    }

    /// <summary>Null if the text is no period.</summary>
    public static PeriodText? Parse(string text)
    {
        text = WithoutTime(text, out _).ToString();
        if (text.Length is 0 or > Longest || text.Contains(':'))
            return null;
        if (text.Split(['/', '–'], StringSplitOptions.TrimEntries) is [{ Length: >= 8 } start, { Length: >= 8 }])
            return Parse(start);
        if (text.Split(" - ") is [{ Length: >= 8 } first, { Length: >= 8 }])
            return Parse(first);

        // 9.0 and 4.5306E+04 are whole numbers that a program printed, but 12.2024 is a month.
        if (!IsDigits(text) && CellNumber.Parse(text).Value(null) is var value && double.IsInteger(value))
            return value is >= 0 and < 1e8 ? FromOne(value.ToString(CultureInfo.InvariantCulture), null) : null;
        return FromWords(CellText.Words(text.ToLowerInvariant()));
    }

    public static int FullYear(int year) => year >= 100 ? year : year + (year < 70 ? 2000 : 1900);

    private static PeriodText? FromWords(List<string> words)
    {
        var numbers = words.Where(word => IsDigits(word)).ToList();
        if (numbers.Any(number => number.Length > 8))
            return null;
        var (month, quarter, unit) = (0, false, (PeriodLength?)null);
        foreach (var word in words.Except(numbers))
        {
            if (CalendarWords.MonthOf(word) is > 0 and var named)
                month = named;
            else if (CalendarWords.IsQuarter(word))
                quarter = true;
            else if (UnitOf(word) is { } counted)
                unit = counted;
            else if (!CalendarWords.IsFiller(word))
                return null;
        }

        if (month > 0)
            return WithMonthName(month, numbers);
        return numbers switch
        {
            [var only] when !quarter => FromOne(only, unit),
            [{ Length: 4 } year, { Length: <= 2 } part] => InYear(Whole(year), Whole(part), unit, quarter),
            [{ Length: <= 2 } part, { Length: 4 } year] => InYear(Whole(year), Whole(part), unit, quarter),
            [{ Length: 4 } year, { Length: <= 2 } second, { Length: <= 2 } day] when unit != PeriodLength.Week || !words[1].Equals("w", StringComparison.Ordinal) =>
                new(PeriodForm.Date, Whole(year), Whole(second), Whole(day)),
            [{ Length: <= 2 } one, { Length: <= 2 } two, { Length: 2 or 4 } three] => new(PeriodForm.Unordered, Whole(one), Whole(two), Whole(three)),
            _ => null,
        };
    }

    private static PeriodText? WithMonthName(int month, List<string> numbers) => numbers switch
    {
        [] => new(PeriodForm.Number, month, Unit: PeriodLength.Month),
        [{ Length: 2 or 4 } year] => new(PeriodForm.Month, FullYear(Whole(year)), month),
        [{ Length: 4 } year, { Length: <= 2 } day] => new(PeriodForm.Date, Whole(year), month, Whole(day)),
        [{ Length: <= 2 } day, { Length: 2 or 4 } year] => new(PeriodForm.Date, FullYear(Whole(year)), month, Whole(day)),
        _ => null,
    };

    private static PeriodText? InYear(int year, int part, PeriodLength? unit, bool quarter) => unit switch
    {
        _ when year is < 1900 or > 2200 || part is < 1 or > 53 => null,
        _ when quarter => new(PeriodForm.Month, year, 3 * part - 2) { IsQuarter = true },
        PeriodLength.Week => new(PeriodForm.Week, year, part),
        PeriodLength.Month => new(PeriodForm.Month, year, part),
        _ => new(PeriodForm.YearAndPart, year, part),
    };

    private static PeriodText? FromOne(string digits, PeriodLength? unit)
    {
        var number = Whole(digits);
        if (digits.Length == 8)
        {
            return number / 10_000 is >= 1900 and <= 2200 && number / 100 % 100 <= 12
                ? new(PeriodForm.Date, number / 10_000, number / 100 % 100, number % 100)
                : number % 10_000 is >= 1900 and <= 2200 ? new(PeriodForm.Unordered, number / 1_000_000, number / 10_000 % 100, number % 10_000) : null;
        }

        if (digits.Length == 6)
            return InYear(number / 100, number % 100, unit, quarter: false);

        // A spreadsheet's count of days, from 1968 to 2064.
        if (number is >= 25_000 and < 60_000 && DateTime.FromOADate(number) is var date)
            return new(PeriodForm.Date, date.Year, date.Month, date.Day);
        return new(PeriodForm.Number, number, Unit: unit);
    }

    private static PeriodLength? UnitOf(string word) =>
        CalendarWords.IsWeek(word) ? PeriodLength.Week : CalendarWords.IsMonth(word) ? PeriodLength.Month : CalendarWords.IsDay(word) ? PeriodLength.Day : null;

    /// <summary>What a column's header says that its numbers count.</summary>
    public static PeriodLength? UnitIn(string header) => CellText.Words(header).Where(word => word.Length > 1 || !char.IsAscii(word[0])).Select(UnitOf).FirstOrDefault(unit => unit is not null);

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
