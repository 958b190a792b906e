using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>The periods of an assortment's calendar that its forecasts are made from, by their indices.</summary>
/// <param name="End">The first period that does not count.</param>
/// <param name="UploadedEnd">Likewise for uploads. Only silence in those shows that a store has closed.</param>
/// <param name="LongestGap">The most periods in a row in which nothing sold.</param>
internal sealed record CountedPeriods(int First, int End, int UploadedEnd, int LongestGap)
{
    /// <summary>
    /// A lone period is a stray if more than this many lie empty before it, and twice as many as ever before.
    /// </summary>
    private const int ShortGap = 3, ShortGapInDays = 14;

    /// <summary>However slowly an assortment sells, a lone period after this many more is a stray.</summary>
    private const int GapAllowedAtMost = 16;

    /// <summary>Those of the assortment's first upload, which count as they would in <c>supplychain plan</c>.</summary>
    /// <param name="selling">The periods with a sale.</param>
    public static CountedPeriods Founded(int end, int uploadedEnd, IEnumerable<int> selling)
    {
        var periods = selling.Where(period => period >= 0 && period < end).Order().ToList();
        var gaps = periods.Zip(periods.Skip(1), (earlier, later) => later - earlier - 1);
        return new CountedPeriods(0, end, uploadedEnd, gaps.DefaultIfEmpty().Max());
    }

    /// <summary>
    /// The first period that has not ended. Numbered periods have no dates, so each ends when it is reported.
    /// </summary>
    public static int FirstUnfinished(Assortment assortment, DateOnly today)
    {
        var calendar = assortment.Calendar;
        var current = assortment.DatedByEnd
            ? calendar.IndexContaining(today.AddDays(-1)) + 1
            : calendar.IndexContaining(today);
        return current ?? int.MaxValue;
    }

    /// <summary>With the earlier and later periods that have figures, unless they are strays or have not ended.</summary>
    public CountedPeriods Extended(IReadOnlyCollection<int> reported, Assortment assortment, DateOnly today)
    {
        var shortGap = assortment.PeriodsPerYear == 365 ? ShortGapInDays : ShortGap;
        var allowed = Math.Clamp(2 * LongestGap, shortGap, shortGap + GapAllowedAtMost);
        var unfinished = Math.Min(FirstUnfinished(assortment, today), End + ProductLimits.ReportedPeriods);
        var last = Furthest(End - 1, reported.Where(period => period < unfinished), allowed);
        var first = -Furthest(-First, reported.Select(period => -period), allowed);
        return this with { First = first, End = last + 1 };
    }

    public List<string> Names(PeriodCalendar calendar) => [.. Enumerable.Range(First, End - First).Select(calendar.NameOf)];

    /// <summary>The highest period that follows closely on another.</summary>
    private static int Furthest(int edge, IEnumerable<int> periods, int allowedGap)
    {
        List<int> beyond = [edge, .. periods.Where(period => period > edge).Distinct().Order()];
        while (beyond is [.., var before, var last] && last - before - 1 > allowedGap)
            beyond.RemoveAt(beyond.Count - 1);
        return beyond[^1];
    }
}
