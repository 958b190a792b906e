using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>The headers of a row that name periods.</summary>
/// <param name="AreBare">Whether they are mere numbers, which could as well be stores or data.</param>
/// <param name="AreDates">Whether they say which year they are in.</param>
/// <param name="FillYear">Whether they are months or weeks that a year would complete.</param>
internal sealed record PeriodHeaders(int[] Columns, bool AreBare, bool AreDates, bool FillYear)
{
    public static PeriodHeaders? In(IReadOnlyList<string> cells)
    {
        var periods = cells.Select((text, column) => (Column: column, Period: PeriodText.Parse(text), Number: CellNumber.Parse(text).WithPoint))
            .Where(cell => cell.Period is not null).ToList();

        // The most common kind wins, so that a column "2023" or "Q1 2024" among months is a total.
        var kind = periods.GroupBy(cell => (Numbered: cell.Period!.Form == PeriodForm.Number, cell.Period.IsQuarter)).MaxBy(group => group.Count());
        if (kind is null)
            return null;
        var bare = kind.All(cell => double.IsInteger(cell.Number));
        var steps = kind.Zip(kind.Skip(1), (earlier, later) => Math.Abs(later.Number - earlier.Number)).ToList();
        var fillYear = kind.Key.Numbered && kind.All(cell => cell.Period!.First <= 53) && (bare ? kind.Count() is 12 or 52 or 53 : kind.All(cell => cell.Period!.Unit is not null));
        return !bare || 2 * steps.Count(step => step is 1 or 7 or (>= 28 and <= 31) || (step == 100 && !kind.Key.Numbered)) > steps.Count
            ? new([.. kind.Select(cell => cell.Column)], bare, !kind.Key.Numbered, fillYear)
            : null;
    }

    /// <summary>Joins periods to the names of the ids, where those stand alone in the row below, as pandas writes them. Null if they do not.</summary>
    public static string[]? WithIds(string[] header, string[] below) =>
        In(header) is { } periods && below.Length <= periods.Columns[0] && below.Any(name => ColumnNames.IdNamedBy(name) is not null) && !below.Any(name => name.EndsWith(':'))
        && !header.Any(name => ColumnNames.IdNamedBy(name) is not null)
            ? [.. below, .. header.Skip(below.Length)]
            : null;

    /// <summary>A whole year's report may end with its "Week 1" again, which is then the next year's.</summary>
    public static string[] WithSecondWeekOne(string[] header)
    {
        var names = header.ToArray();
        for (var column = 1; column < names.Length; column++)
        {
            if (PeriodText.Parse(header[column]) is { Form: PeriodForm.Week, First: var year, Second: 1 }
                && Array.IndexOf(header, header[column]) < column
                && PeriodText.Parse(header[column - 1]) is { Form: PeriodForm.Week, Second: >= 52 } before
                && before.First == year)
            {
                names[column] = $"Week 1 {year + 1}";
            }
        }

        return names;
    }

    /// <summary>Joins months or weeks to the years that stand in the row above them, each over the first of its columns.</summary>
    public static string[] WithYears(string[] header, string[] above)
    {
        var years = TwoRowHeader.Spanning(above, 0, header.Length);
        return [.. header.Zip(years, (text, year) =>
            year is ['1' or '2', _, _, _] && year.All(char.IsAsciiDigit) && PeriodText.Parse(text) is { Form: PeriodForm.Number, First: <= 53 } ? $"{year} {text}" : text)];
    }
}
