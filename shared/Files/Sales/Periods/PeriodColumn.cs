using System.Globalization;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Periods;

/// <summary>One spelling of a period, and where it first stands.</summary>
internal sealed record PeriodLabel(string Text, string Place, PeriodText Parsed)
{
    public InvalidInputException Fault(string cause) => new(Place, $"{CellText.Quote(Text)} {cause}");
}

/// <summary>All the periods of a file, read together: each settles what the others leave open.</summary>
internal sealed class PeriodColumn
{
    private readonly bool partsAreWeeks;
    private readonly Dictionary<(int Year, int Week), int> isoYears;

    /// <param name="unit">What the column's header says that it counts.</param>
    public PeriodColumn(IReadOnlyList<PeriodLabel> labels, PeriodLength? unit, SalesFileOptions options)
    {
        Labels = labels;
        IsNumbered = 2 * labels.Count(label => label.Parsed.Form == PeriodForm.Number) > labels.Count;
        if (labels.FirstOrDefault(label => label.Parsed.Form == PeriodForm.Number != IsNumbered) is { } odd)
            throw odd.Fault(IsNumbered ? "is a date, but the other periods are numbers. Correct it." : "is not a full date, as the other periods are. Correct it.");

        var parts = labels.Where(label => label.Parsed.Form == PeriodForm.YearAndPart).ToList();
        partsAreWeeks = parts.Any(label => label.Parsed.Second > 12)
            ? unit != PeriodLength.Month
            : unit == PeriodLength.Week || (unit is null && options.Period == PeriodLength.Week && parts.DistinctBy(label => label.Parsed.First).Count() == 1);
        var weeks = labels.Where(label => IsWeek(label.Parsed)).ToList();
        isoYears = YearTurn.Misplaced([.. weeks.Select(label => (label.Parsed.First, label.Parsed.Second))]);
        MovedWeek = weeks.Find(label => isoYears.ContainsKey((label.Parsed.First, label.Parsed.Second)));
        (Order, OrderReason) = DateOrders.Settle([.. labels.Where(label => label.Parsed.Form == PeriodForm.Unordered)], options);
        Points = [.. labels.Select(label => IsNumbered ? label.Parsed.First : (DateOf(label.Parsed) ?? throw label.Fault("is not a date of the calendar. Correct it.")).DayNumber)];
        Unit = IsNumbered ? labels[0].Parsed.Unit ?? unit
            : labels.All(label => IsWeek(label.Parsed)) ? PeriodLength.Week
            : labels.All(label => label.Parsed.Form is PeriodForm.Month or PeriodForm.YearAndPart) ? PeriodLength.Month
            : null;
    }

    public IReadOnlyList<PeriodLabel> Labels { get; }

    /// <summary>Each label's number, or the <see cref="DateOnly.DayNumber"/> of its first day.</summary>
    public int[] Points { get; }

    public bool IsNumbered { get; }

    /// <summary>The length of a period, where the spelling or the header gives it away.</summary>
    public PeriodLength? Unit { get; }

    /// <summary>The order of dates such as 03/04/2024; null if there are none.</summary>
    public DateOrder? Order { get; }

    public string OrderReason { get; }

    /// <summary>A week at the turn of the year that is read in another year than it names.</summary>
    public PeriodLabel? MovedWeek { get; }

    public static DateOnly? Date(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateOnly(year, month, day) : null;

    public PeriodLabel LabelAt(int point) => Labels[Array.IndexOf(Points, point)];

    public string NameOf(PeriodLabel label) => NameOf(Points[Labels.ToList().IndexOf(label)]);

    public string NameOf(int point) =>
        IsNumbered ? point.ToString(CultureInfo.InvariantCulture) : DateOnly.FromDayNumber(point).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>The point that a setting such as <c>from</c> names.</summary>
    public int PointOf(string text, string setting) => PeriodText.Parse(text) switch
    {
        { Form: PeriodForm.Number } number when IsNumbered => number.First,
        { Form: not (PeriodForm.Number or PeriodForm.Unordered) } parsed when !IsNumbered && DateOf(parsed) is { } date => date.DayNumber,
        _ => throw new InvalidInputException(setting, $"must be written like the file's periods, such as \"{NameOf(Points[0])}\", but is {CellText.Quote(text)}."),
    };

    private bool IsWeek(PeriodText text) => text.Form == PeriodForm.Week || (text.Form == PeriodForm.YearAndPart && partsAreWeeks);

    private DateOnly? DateOf(PeriodText text) => text.Form switch
    {
        PeriodForm.Date => Date(text.First, text.Second, text.Third),
        PeriodForm.Unordered => DateOrders.Read(text, Order ?? DateOrder.DayFirst),
        _ when IsWeek(text) =>
            ISOWeek.ToDateOnly(
                isoYears.GetValueOrDefault((text.First, text.Second), text.First), text.Second, DayOfWeek.Monday),
        _ => Date(text.First, text.Second, 1),
    };
}
