using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Periods;

/// <summary>
/// The first and the last day, or period's number, that a label covers, spelled as a history spells them.
/// </summary>
internal readonly record struct PeriodSpan(string From, string Until)
{
    /// <summary>A month covers its days. So does a week where the sales are daily; otherwise it names one period.</summary>
    /// <param name="header">It may say that the column's dates stand for weeks or months.</param>
    public static PeriodSpan Of(PeriodColumn column, int label, string header, SalesHistory sales)
    {
        var point = column.Points[label];
        PeriodSpan Between(int first, int last) =>
            new(column.NameOf(Math.Max(first, 0)), column.NameOf(Math.Min(last, DateOnly.MaxValue.DayNumber)));
        if (column.IsNumbered)
            return new(column.NameOf(point), column.NameOf(point));

        var parsed = column.Labels[label].Parsed;
        var unit = parsed.Form switch
        {
            PeriodForm.Week => PeriodLength.Week,
            PeriodForm.Month => PeriodLength.Month,
            _ => column.Unit ?? PeriodText.UnitIn(header),
        };
        if (unit == PeriodLength.Month)
        {
            var months = Grain.Months.IndexOf(point);
            var last = DateOnly.FromDayNumber(Grain.Months.StartOf(months + (parsed.IsQuarter ? 2 : 0)));
            return Between(Grain.Months.StartOf(months), last.DayNumber + DateTime.DaysInMonth(last.Year, last.Month) - 1);
        }

        if (unit != PeriodLength.Week || sales.PeriodsPerYear != 365)
            return Between(point, point);
        var isEnd = column.Unit is null && Columns.ColumnNames.NamesPeriodByEnd(header);
        return isEnd ? Between(point - 6, point) : Between(point, point + 6);
    }

    /// <summary>A period as it is typed in the settings.</summary>
    /// <exception cref="InvalidInputException">It is none, or may be one of two.</exception>
    public static PeriodSpan Typed(string text, string place, DateOrder? order, SalesHistory sales)
    {
        if (PeriodCalendar.AsDate(text) is not null)
            return new(text, text);
        var label = Label(text, place);
        if (label.Parsed is { Form: PeriodForm.YearAndPart, Second: <= 12 } && sales.PeriodsPerYear == 52)
            throw label.Fault("may be a week or a month. Write a date, or a week as in 2024-W05.");
        return Of(new PeriodColumn([label], null, new SalesFileOptions { DateOrder = order }), 0, "", sales);
    }

    /// <exception cref="InvalidInputException">The text is no period.</exception>
    public static PeriodLabel Label(string text, string place) => PeriodText.Parse(text) is { } parsed
        ? new PeriodLabel(text, place, parsed)
        : throw new InvalidInputException(
            place, $"{CellText.Quote(text)} is not a period. Write a date such as 2024-04-08, or a period's number.");

    /// <summary>From the same start until the last date or number that there is.</summary>
    public PeriodSpan WithoutEnd() => this with { Until = PeriodCalendar.AsDate(From) is null ? "99999999" : "9999-12-31" };

    public static bool IsBefore(string period, string other) =>
        string.CompareOrdinal(PeriodCalendar.SortKey(period), PeriodCalendar.SortKey(other)) < 0;
}
