using SupplyChain.Files.Sales.Periods;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// The days of the week on which each store is shut: those that never have a figure, in a history long enough to tell.
/// </summary>
internal sealed class ClosedDays
{
    private const int LeastDays = 14;
    private const int LeastDaysOfOneStore = 28;
    private const int WholeWeek = 0b111_1111;

    private readonly SalesScanner scanner;
    private readonly Dictionary<int, int> openDaysOfStore = [];
    private readonly int openDaysOfFile = WholeWeek;

    public ClosedDays(SalesScanner scanner, SalesCalendar calendar, SalesTally tally)
    {
        this.scanner = scanner;
        if (!calendar.HasDailySteps)
            return;
        var stores = tally.Series.Index().Where(series => series.Item?.Filled > 0)
            .ToLookup(series => scanner.StoreOf(series.Index), series => series.Item!);
        static int OpenDays(IEnumerable<SeriesTally> series) => series.Aggregate(0, (days, one) => days | one.Weekdays);
        if (calendar.SumsSteps || calendar.PeriodOfStep.Length >= LeastDays)
            openDaysOfFile = OpenDays(stores.SelectMany(store => store));
        foreach (var store in stores.Where(store => store.Max(series => series.Filled) >= LeastDaysOfOneStore / 2))
        {
            openDaysOfStore[store.Key] = store.Max(series => series.Filled + series.Gaps) >= LeastDaysOfOneStore
                ? OpenDays(store)
                : openDaysOfFile;
        }
    }

    /// <summary>The days on which some store is shut, from Monday on.</summary>
    public IEnumerable<DayOfWeek> Anywhere => Enumerable.Range(0, 7)
        .Where(day => openDaysOfStore.Values.Append(openDaysOfFile).Any(open => (open & 1 << day) == 0))
        .Select(day => (DayOfWeek)((day + 1) % 7));

    /// <summary>A bit for each day of the week, from Monday on.</summary>
    public int OpenDaysOf(int series) => openDaysOfStore.GetValueOrDefault(scanner.StoreOf(series), openDaysOfFile);
}
