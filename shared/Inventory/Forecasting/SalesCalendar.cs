using System.Globalization;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Places periods in the year and in the week. Places come from the periods' names, so that a season learned on one
/// calendar fits another that starts earlier or later.
/// </summary>
internal sealed class SalesCalendar
{
    public const int Weeks = 52;

    private const int Months = 12, Days = 365, Weekdays = 7;

    private readonly int? periodsPerYear;
    private readonly DateOnly? firstDate;
    private readonly long firstNumber;
    private readonly Lazy<PeriodIndex> index;

    public SalesCalendar(SalesHistory history)
    {
        (periodsPerYear, Periods) = (history.PeriodsPerYear, history.Periods.Count);
        index = new(() => new PeriodIndex(history));
        var first = history.Periods.Count > 0 ? history.Periods[0] : "";
        if (DateOnly.TryParseExact(first, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            firstDate = date;
        else if (long.TryParse(first, CultureInfo.InvariantCulture, out var number))
            firstNumber = number;

        Cycles = periodsPerYear switch
        {
            Days => [new(Weekdays, Weekdays, Weekday), new(Weeks, Days, PlaceInYear)],
            Weeks or Months => [new(periodsPerYear.Value, periodsPerYear.Value, PlaceInYear)],
            _ => [],
        };
    }

    /// <summary>The cycles in which sales may repeat, shortest first.</summary>
    public IReadOnlyList<Cycle> Cycles { get; }

    /// <summary>How many periods the history has.</summary>
    public int Periods { get; }

    /// <summary>The years that the periods lie within. Null unless the periods are dated days or weeks.</summary>
    public (int First, int Last)? Years => firstDate is { Year: >= 1583 and < 9000 } first && periodsPerYear is Days or Weeks
        ? (first.Year, first.Year + 1 + Periods / periodsPerYear.Value)
        : null;

    /// <summary>7 for daily sales, and otherwise 1: the periods that it takes to see every kind of day.</summary>
    public int PeriodsInWeek => periodsPerYear == Days ? Weekdays : 1;

    public string NameOf(int period) => index.Value.NameOf(period);

    /// <summary>Null for a name that is not on the calendar.</summary>
    public int? Find(string period) => index.Value.Of(period);

    /// <exception cref="InvalidInputException">It is not on the calendar.</exception>
    public int IndexOf(string period, string field) => Find(period) ?? throw new InvalidInputException(
        field, $"\"{period}\" names no period of the sales. Write it as they do, such as {NameOf(0)}.");

    private int Weekday(int period) => Wrap((firstDate?.DayNumber ?? firstNumber) + period, Weekdays);

    private int PlaceInYear(int period)
    {
        if (periodsPerYear == Months)
            return Wrap((firstDate?.Month ?? firstNumber) - 1 + period, Months);
        if (firstDate is not { } first)
            return periodsPerYear == Weeks ? Wrap(firstNumber + period, Weeks) : Wrap(firstNumber + period, Days) * Weeks / Days;

        const double DaysInYear = 365.2425;
        var years = (first.DayNumber + (periodsPerYear == Weeks ? 7.0 * period + 3 : period)) / DaysInYear;
        return (int)(years % 1 * Weeks);
    }

    private static int Wrap(long value, int length) => (int)((value % length + length) % length);
}

/// <summary>A year or a week.</summary>
/// <param name="Places">How many seasonal factors it has.</param>
/// <param name="Periods">How many periods it lasts.</param>
/// <param name="PlaceOf">The place of a period, which may lie past the end of the history.</param>
internal sealed record Cycle(int Places, int Periods, Func<int, int> PlaceOf);
