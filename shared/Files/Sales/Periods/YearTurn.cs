namespace SupplyChain.Files.Sales.Periods;

/// <summary>
/// Programs that print a week's ISO number beside its calendar year call the week of 30 December 2024 "Week 1 2024",
/// and that of 1 January 2021 "Week 53 2021". Such a week has no neighbours in the year that it names, and fills a gap
/// a year away.
/// </summary>
internal static class YearTurn
{
    /// <summary>The ISO year of each week that stands under another.</summary>
    public static Dictionary<(int Year, int Week), int> Misplaced(HashSet<(int Year, int Week)> weeks)
    {
        var moves = new Dictionary<(int, int), int>();
        foreach (var (year, week) in weeks)
        {
            bool Has(int inYear, int first, int last) =>
                Enumerable.Range(first, last - first + 1).Any(number => weeks.Contains((inYear, number)));
            if (week == 1 && Has(year, 52, 53) && !Has(year, 2, 26) && !Has(year - 1, 40, 53) && !Has(year + 1, 1, 1))
            {
                moves[(year, week)] = year + 1;
            }
            else if (week >= 52 && Has(year, 1, 1) && !Has(year, 27, 51) && !Has(year + 1, 1, 13)
                && (week == 53 || !Has(year - 1, 52, 52)) && Has(year, 2, 2))
            {
                moves[(year, week)] = year - 1;
            }
        }

        return moves;
    }
}
