using System.Collections;
using SupplyChain.Files.Sales.Periods;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>One product's sales in one store, summed into periods as the rows arrive.</summary>
internal sealed class SeriesTally(SalesCalendar calendar)
{
    private const double SmallQuantity = 3;

    private readonly double[] units = new double[calendar.Names.Length];
    private readonly BitArray filled = new(calendar.PeriodOfStep.Length);
    private BitArray? blank;
    private (int First, int Last) filledRange = (int.MaxValue, -1);
    private (int First, int Last) blankRange = (int.MaxValue, -1);
    private int smallSteps;

    /// <summary>Null if no period was marked.</summary>
    public bool[]? OutOfStock { get; private set; }

    /// <summary>Steps with a quantity.</summary>
    public int Filled { get; private set; }

    /// <summary>Steps without a quantity between the first and the last that have one.</summary>
    public int Gaps => Filled == 0 ? 0 : filledRange.Last - filledRange.First + 1 - Filled;

    /// <summary>For daily steps, a bit for each day of the week that has a quantity.</summary>
    public int Weekdays { get; private set; }

    public double SmallShare => (double)smallSteps / Filled;

    public bool WouldDouble(int step, double quantity) => quantity > SmallQuantity && units[calendar.PeriodOfStep[step]] == quantity;

    /// <summary>Returns whether the step already had a quantity.</summary>
    public bool Add(int step, double quantity)
    {
        units[calendar.PeriodOfStep[step]] += quantity;
        if (filled[step])
            return true;
        filled[step] = true;
        filledRange = (Math.Min(filledRange.First, step), Math.Max(filledRange.Last, step));
        Filled++;
        Weekdays |= 1 << calendar.WeekdayOf(step);
        smallSteps += quantity <= SmallQuantity ? 1 : 0;
        return false;
    }

    public void AddBlank(int step)
    {
        (blank ??= new BitArray(filled.Length))[step] = true;
        blankRange = (Math.Min(blankRange.First, step), Math.Max(blankRange.Last, step));
    }

    public void MarkOutOfStock(int step) => (OutOfStock ??= new bool[units.Length])[calendar.PeriodOfStep[step]] = true;

    /// <summary>For each period, whether any of its steps has a quantity.</summary>
    public BitArray StatedPeriods()
    {
        var stated = new BitArray(units.Length);
        for (var step = filledRange.First; step <= filledRange.Last; step++)
            stated[calendar.PeriodOfStep[step]] |= filled[step];
        return stated;
    }

    /// <summary>The units as recorded, and with periods that lack some of their steps made whole. Call it once.</summary>
    /// <param name="openDays">Like <see cref="Weekdays"/>, those on which the store is open.</param>
    public (double[] Recorded, double[] Whole) Finish(MissingRule rule, int openDays)
    {
        var whole = units;
        for (int period = 0, step = 0; period < units.Length; period++)
        {
            var (known, unknown, shut) = (0, 0, 0);
            for (; step < filled.Length && calendar.PeriodOfStep[step] == period; step++)
            {
                if (filled[step] || IsZero(step, rule))
                    known++;
                else if ((openDays & 1 << calendar.WeekdayOf(step)) != 0)
                    unknown++;
                else if (rule.ShutDaysAreZero && step > filledRange.First && step < filledRange.Last)
                    shut++;
            }

            // Sums of decimals are not exact in binary, and adding 0 turns -0 into 0.
            var isKnown = known > 0 || (shut > 0 && unknown == 0);
            units[period] = whole[period] = !isKnown ? double.NaN : Math.Round(units[period], 9) + 0.0;
            if (known == 0 || unknown == 0)
                continue;
            whole = whole == units ? [.. units] : whole;
            whole[period] = known < unknown ? double.NaN : units[period] * (known + unknown) / known;
        }

        return (units, whole);
    }

    private bool IsZero(int step, MissingRule rule)
    {
        var (before, after) = (step < filledRange.First, step > filledRange.Last);
        if (blank?[step] == true)
            return rule.EmptyCellsAreZero && !before && !after;

        // Empty cells at either end say that the store had not opened, or the product had ended.
        return rule.Meaning == MissingPeriods.Zero
            && (rule.IsTransactions || !((before && blankRange.First < filledRange.First) || (after && blankRange.Last > filledRange.Last)));
    }
}
