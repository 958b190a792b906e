using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>What a file means by leaving a figure out.</summary>
/// <param name="Meaning">For a period without a row.</param>
/// <param name="EmptyCellsAreZero">For an empty cell between two filled ones.</param>
/// <param name="Reason">Why, as the end of a sentence.</param>
internal sealed record MissingRule(bool IsTransactions, MissingPeriods Meaning, bool EmptyCellsAreZero, string Reason)
{
    /// <summary>Where this share of the figures is 3 or less, periods without any sale are to be expected too.</summary>
    private const double ShareOfSmallValues = 0.08;

    /// <summary>Whether a day of the week that never has a figure is one without sales.</summary>
    public bool ShutDaysAreZero { get; private init; } = true;

    public static MissingRule For(TableLayout layout, SalesTally tally, SalesCalendar calendar, bool hasTimes, MissingPeriods? setting)
    {
        var series = tally.Series.OfType<SeriesTally>().Where(one => one.Filled > 0).ToList();
        var (filled, gaps) = (series.Sum(one => (long)one.Filled), series.Sum(one => (long)one.Gaps));
        var isTransactions = layout.Kind == SalesLayout.Rows
            && ((tally.Summed > 0.02 * tally.Values && tally.Zeros <= 1 + 0.05 * tally.Values)
                || layout.Values.Count == 0
                || layout.Details.Order is not null
                || (calendar.HasDailySteps && tally.Zeros == 0 && (hasTimes || gaps > 0.6 * filled)));
        if (setting is { } meaning)
        {
            var isZero = meaning == MissingPeriods.Zero;
            return new(isTransactions, meaning, isZero, "the settings say so") { ShutDaysAreZero = isZero };
        }

        if (isTransactions)
            return new(true, MissingPeriods.Zero, false, "the file lists single sales");
        if (tally.Zeros > 0)
            return new(false, MissingPeriods.Unknown, false, "the file writes 0 where nothing was sold");

        // The series that have the gaps decide: a fast seller's missing week is not explained by a slow one's small figures.
        var smallShare = series.Sum(one => one.SmallShare * (one.Gaps + 0.01)) / series.Sum(one => one.Gaps + 0.01);
        if (smallShare < ShareOfSmallValues)
            return new(false, MissingPeriods.Unknown, false, "the file's totals are too large for a period without sales to be likely");

        // A pivot table leaves every zero empty. A few empty cells are more likely figures that were not known.
        var isPivot = layout.Kind != SalesLayout.Rows && tally.Blanks >= 20 && gaps >= Math.Max(20, 0.1 * filled);
        return new(false, MissingPeriods.Zero, isPivot, "the file has small totals but never writes a 0");
    }
}
