namespace SupplyChain.Files.Sales.Periods;

/// <summary>Refuses a date far from all others: it would bury the real history under invented periods.</summary>
internal static class StrayPeriods
{
    /// <param name="points">Distinct and in order.</param>
    public static void Check(int[] points, PeriodColumn column, SalesFileOptions options)
    {
        foreach (var point in (int[])[points[0], points[^1]])
        {
            if (!column.IsNumbered && DateOnly.FromDayNumber(point).Year is < 1900 or > 2200)
                throw column.LabelAt(point).Fault("is not in the years 1900 to 2200. Correct it, or set \"from\" and \"until\" in the settings to leave it out.");
        }

        var gaps = Grain.Gaps(points);
        if (gaps.Length == 0)
            return;
        var widest = gaps.Max();
        var before = Array.IndexOf(gaps, widest) + 1;
        var early = before < points.Length - before;
        var usual = gaps.Order().ElementAt((gaps.Length - 1) / 2);
        var rest = points[^1] - points[0] - widest;
        var few = Math.Min(before, points.Length - before) <= 2 && points.Length >= 8;

        if (column is { IsNumbered: true, Unit: PeriodLength.Week } && points is [1, .., 52 or 53] && widest > 13 && rest == points.Length - 2 && (options.From ?? options.Until) is null)
            throw column.LabelAt(1).Fault("seems to follow week 52 of the year before. Add a year column, or write dates; or set \"from\" in the settings to 1 if the weeks are in order.");

        var far = column.IsNumbered
            ? widest > 1000 || (few && widest > Math.Max(50, rest))
            : (widest > 5 * 366 && widest > rest) || (few && widest > 90 && widest > 10 * gaps.Order().ElementAt(gaps.Length - 3) && widest > 12 * usual);
        if (far && (early ? options.From : options.Until) is null)
        {
            var (stray, nearest) = early ? (points[before - 1], points[before]) : (points[before], points[before - 1]);
            throw column.LabelAt(stray).Fault(
                $"lies {widest:N0} {(column.IsNumbered ? "periods" : "days")} {(early ? "before" : "after")} the other periods. Correct it, or set \"{(early ? "from" : "until")}\" "
                + $"in the settings: to \"{column.NameOf(nearest)}\" to leave it out, or to \"{column.NameOf(early ? points[0] : points[^1])}\" to keep it.");
        }

        // "Jan-08, Jan-15, Feb-05" reads as months of years that lie far apart.
        if (column is { IsNumbered: false, Unit: PeriodLength.Month } && usual > 366)
            throw column.Labels[0].Fault("looks like a day and a month without a year. Write the dates with their year.");
    }
}
