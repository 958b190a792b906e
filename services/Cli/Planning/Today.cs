using System.Globalization;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Cli.Planning;

/// <summary>The period that orders are placed in, on the calendar of a sales history.</summary>
internal sealed class Today
{
    private const string Option = "--today";

    private readonly PeriodCalendar calendar;

    /// <param name="given">A date or a period's number; null for the period after the last of the sales.</param>
    /// <exception cref="InvalidInputException">It is not on the calendar, or too far from the sales.</exception>
    public Today(SalesHistory sales, DueDate? given)
    {
        calendar = PeriodCalendar.Of(sales)
            ?? throw new InvalidInputException(
                "", "The sales' periods are not evenly spaced, so the next one is not known.");
        Index = given is { } moment ? IndexOf(moment, Option) : sales.Periods.Count;
        if (Index < 1 || Index >= sales.Periods.Count + Limits.LeadTime)
        {
            throw new InvalidInputException(
                Option,
                $"must be after the first period of the sales, {sales.Periods[0]}, and within {Limits.LeadTime} "
                + $"periods of the last, {sales.Periods[^1]}.");
        }
        Date = given?.Date;
        Known = sales.Before(Math.Min(Index, sales.Periods.Count));
    }

    /// <summary>Its place on the sales' calendar.</summary>
    public int Index { get; }

    /// <summary>Null unless one was given.</summary>
    public DateOnly? Date { get; }

    /// <summary>By which order days are kept.</summary>
    public long Number => calendar.NumberOf(Index);

    public string Name => calendar.NameOf(Index);

    /// <summary>The sales of the periods before today's.</summary>
    public SalesHistory Known { get; }

    /// <summary>1 if today's period follows the last of the sales.</summary>
    public int PeriodsAhead => Index - Known.Periods.Count + 1;

    /// <summary>0 for today's period, and below 0 before it.</summary>
    /// <exception cref="InvalidInputException">
    /// A date is given for numbered periods, or a number for dated ones.
    /// </exception>
    public int PeriodsUntil(DueDate due) => IndexOf(due, "due") - Index;

    /// <exception cref="InvalidInputException">The text is neither a date nor a number.</exception>
    public static DueDate Parse(string text)
    {
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return new DueDate(date, null);
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? new DueDate(null, number)
            : throw new InvalidInputException(
                Option, $"must be a date such as 2024-12-30, or a period's number, but is \"{text}\".");
    }

    private int IndexOf(DueDate moment, string place)
    {
        if (moment.Date is { } date)
        {
            return calendar.IndexContaining(date)
                ?? throw new InvalidInputException(
                    place,
                    $"{date:yyyy-MM-dd} is a date, but the sales' periods are numbered. Give the period's number.");
        }
        return calendar.IndexOf($"{moment.PeriodNumber}")
            ?? throw new InvalidInputException(
                place,
                $"{moment.PeriodNumber} names no period of the sales, which start with {calendar.First}. Write "
                + "it as they do.");
    }
}
