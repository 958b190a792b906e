namespace SupplyChain.Files.Sales.Periods;

/// <summary>Cuts time into equal steps: so many days, months or period numbers.</summary>
/// <param name="Origin">A point at which a step begins; for months, a count of months.</param>
/// <param name="Slack">How many days early a date may be and still count to the coming step.</param>
internal sealed record Grain(int Step, bool InMonths, int Origin, int Slack = 0)
{
    public static Grain Single { get; } = new(1, false, 0);

    public static Grain Months { get; } = new(1, true, 0);

    public PeriodLength? Length => (Step, InMonths) switch
    {
        (1, false) => PeriodLength.Day,
        (7, false) => PeriodLength.Week,
        (1, true) => PeriodLength.Month,
        _ => null,
    };

    /// <summary>Day number 0 is a Monday.</summary>
    public static Grain Weeks(DayOfWeek start) => new(7, false, ((int)start + 6) % 7);

    /// <summary>The steps in which a file's dates advance.</summary>
    /// <param name="days">Distinct and in order.</param>
    public static Grain Of(int[] days, PeriodLength? spelled)
    {
        var gaps = Gaps(days);
        var months = days.Select(MonthOf).ToArray();
        var dates = days.Select(DateOnly.FromDayNumber).ToList();
        var monthly = gaps.Length > 0 && (dates.All(date => date.Day == dates[0].Day) || dates.All(date => date.Day == DateTime.DaysInMonth(date.Year, date.Month)));
        if (spelled == PeriodLength.Month || (monthly && spelled is null))
            return new(CommonStep(Gaps(months)) is (3 or 12) and var step && days.Length > 2 ? step : 1, true, months[0]);
        if (spelled == PeriodLength.Week || (gaps.Length > 0 && CommonStep(gaps) % 7 == 0))
            return new(CommonStep(gaps) is (14 or 28) and var step && gaps.Length >= 5 && spelled is null ? step : 7, false, days[0]);

        // Holidays and year ends move a few dates of a weekly or monthly report by a day or two.
        if (gaps.Length >= 4 && gaps.Count(gap => gap == 7) >= 0.6 * gaps.Length)
            return new(7, false, days.CountBy(day => day % 7).MaxBy(weekday => weekday.Value).Key, Slack: 3);
        return gaps.Length >= 4 && !Gaps(months).Contains(0) && gaps.Count(gap => gap is >= 26 and <= 35) >= 0.8 * gaps.Length ? Months : Single;
    }

    public static int[] Gaps(int[] points) => [.. points.Zip(points.Skip(1), (earlier, later) => later - earlier)];

    public int IndexOf(int point) => (int)Math.Floor(((InMonths ? MonthOf(point) : point + Slack) - Origin) / (double)Step);

    public int StartOf(int index)
    {
        var start = Origin + index * Step;
        return InMonths ? new DateOnly(start / 12, start % 12 + 1, 1).DayNumber : start;
    }

    private static int MonthOf(int day) => 12 * DateOnly.FromDayNumber(day).Year + DateOnly.FromDayNumber(day).Month - 1;

    private static int CommonStep(int[] gaps) => (int)gaps.Aggregate(0L, (common, gap) => MathNet.Numerics.Euclid.GreatestCommonDivisor(common, gap));
}
