using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Periods;

/// <summary>The consecutive steps in which a file is written, and the periods into which they are summed.</summary>
internal sealed class SalesCalendar
{
    private readonly Grain steps;
    private readonly Grain periods;
    private readonly int firstStep;
    private readonly bool[] openWeekdays = new bool[7];

    /// <param name="filledLabels">The labels that have a figure. Columns prepared for the rest of the year are no history.</param>
    public SalesCalendar(PeriodColumn column, IReadOnlyCollection<int> filledLabels, SalesFileOptions options)
    {
        Column = column;
        var from = Math.Max(filledLabels.Min(label => column.Points[label]), options.From is null ? 0 : column.PointOf(options.From, "from"));
        var until = Math.Min(filledLabels.Max(label => column.Points[label]), options.Until is null ? int.MaxValue : column.PointOf(options.Until, "until"));
        int[] points = [.. column.Points.Where(point => point >= from && point <= until).Distinct().Order()];
        if (points.Length == 0)
            throw new InvalidInputException("", $"has no period between \"from\" and \"until\" of the settings: it runs from {column.NameOf(column.Points.Min())} to {column.NameOf(column.Points.Max())}.");
        StrayPeriods.Check(points, column, options);

        (steps, periods) = Grains(points, options);
        firstStep = steps.IndexOf(points[0]);
        var stepCount = steps.IndexOf(points[^1]) - firstStep + 1;
        if (stepCount > SalesLimits.Periods)
            throw column.LabelAt(points[0]).Fault($"lies {stepCount:N0} periods before the last; the limit is {SalesLimits.Periods:N0}. Set \"from\" in the settings to read fewer.");

        StepOfLabel = [.. column.Points.Select(point => point >= from && point <= until ? steps.IndexOf(point) - firstStep : -1)];
        var firstPeriod = PeriodOf(0);
        PeriodOfStep = [.. Enumerable.Range(0, stepCount).Select(step => PeriodOf(step) - firstPeriod)];
        Names = [.. Enumerable.Range(firstPeriod, PeriodOfStep[^1] + 1).Select(period => column.NameOf(periods.StartOf(period)))];
        Length = column.IsNumbered ? column.Unit ?? options.Period : periods.Length;

        foreach (var point in points)
            openWeekdays[point % 7] = true;
        bool LacksSteps(int edge, int direction) => SumsSteps && Enumerable.Range(1, 31).Select(distance => edge + direction * distance)
            .Any(step => PeriodOf(step) == PeriodOf(edge) && IsOpen(step));
        var (start, end) = (LacksSteps(0, -1) ? 1 : 0, Names.Length - (LacksSteps(stepCount - 1, 1) ? 1 : 0));
        WholePeriods = start < end ? start..end : 0..Names.Length;
    }

    public PeriodColumn Column { get; }

    /// <summary>Each label's step; -1 for one that the settings leave out.</summary>
    public int[] StepOfLabel { get; }

    public int[] PeriodOfStep { get; }

    public string[] Names { get; }

    public PeriodLength? Length { get; }

    public bool SumsSteps => steps != periods;

    public bool HasDailySteps => !Column.IsNumbered && steps == Grain.Single;

    public bool InMonths => periods.InMonths;

    public bool MovesDates => steps.Slack > 0;

    /// <summary>All but a first and a last period that the file covers only in part, unless that would leave none.</summary>
    public Range WholePeriods { get; }

    public int? PeriodsPerYear => Length switch { PeriodLength.Day => 365, PeriodLength.Week => 52, PeriodLength.Month => 12, _ => null };

    public string PeriodName => Column.IsNumbered ? Length?.ToString().ToLowerInvariant() ?? "period" : NameOf(periods);

    public string StepName => SumsSteps ? NameOf(steps) : PeriodName;

    /// <summary>The first day of the last step, and the day after its last; null for numbered periods.</summary>
    public (int Start, int End)? LastStep =>
        Column.IsNumbered
            ? null
            : (steps.StartOf(firstStep + PeriodOfStep.Length - 1), steps.StartOf(firstStep + PeriodOfStep.Length));

    /// <summary>The first and the last day that is named, if days are summed into longer periods.</summary>
    public (DateOnly First, DateOnly Last)? SummedDays => SumsSteps && HasDailySteps
        ? (DateOnly.FromDayNumber(firstStep), DateOnly.FromDayNumber(firstStep + PeriodOfStep.Length - 1))
        : null;

    /// <summary>A label's period, even before the first or after the last that has a figure.</summary>
    public int PeriodOfLabel(int label) => PeriodOf(steps.IndexOf(Column.Points[label]) - firstStep) - PeriodOf(0);

    public string NameOfStep(int step) => Column.NameOf(steps.StartOf(firstStep + step));

    /// <summary>For daily steps, from 0 for Monday.</summary>
    public int WeekdayOf(int step) => (firstStep + step) % 7;

    /// <summary>A week that lacks only a day on which the file never has sales, such as Sunday, is whole.</summary>
    private bool IsOpen(int step) => !HasDailySteps || openWeekdays[WeekdayOf(step)];

    private static string NameOf(Grain grain) => grain.Length?.ToString().ToLowerInvariant() ?? (grain.Step, grain.InMonths) switch
    {
        (3, true) => "quarter",
        (12, true) => "year",
        _ => $"{grain.Step / 7}-week period",
    };

    private int PeriodOf(int step) => SumsSteps ? periods.IndexOf(steps.StartOf(firstStep + step)) : firstStep + step;

    private (Grain Steps, Grain Periods) Grains(int[] points, SalesFileOptions options)
    {
        if (Column.IsNumbered)
        {
            if (options.Period is null || Column.Unit is null || options.Period == Column.Unit)
                return (Grain.Single, Grain.Single);
            throw new InvalidInputException("period", $"does not fit the file, whose periods are numbered {Column.Unit.ToString()!.ToLowerInvariant()}s without dates. Remove the setting.");
        }

        var found = Grain.Of(points, Column.Unit);
        if (options.Period is not { } wanted || wanted == found.Length)
            return (found, found);
        var target = wanted switch { PeriodLength.Day => Grain.Single, PeriodLength.Week => Grain.Weeks(options.WeekStart ?? DayOfWeek.Monday), _ => Grain.Months };
        // One date on which such a period starts is that period's name.
        if (Column.Unit is null && points is [var only] && target.StartOf(target.IndexOf(only)) == only)
            return (target, target);
        if (found.Length < wanted)
            return (found, target);

        // A few sales may fall a week or a month apart by chance.
        if (Column.Unit is null && points.Length < 5)
            return (Grain.Single, target);
        throw new InvalidInputException("period", $"is \"{NameOf(target)}\", but the file has one value for each {NameOf(found)}, which cannot be split. Change the setting, or remove it.");
    }
}
