using SupplyChain.Contracts.History;
using SupplyChain.Files;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>Looks through a product's latest sales for what a planner should see. It changes no figure.</summary>
internal static class SalesChecks
{
    private const int PeriodsChecked = 8, PeriodsCompared = 52, FewestCompared = 6;

    /// <summary>A run of zeros is an end if it is at least this long, and this unlikely.</summary>
    private const int ShortestStop = 3;
    private const double ChanceOfStop = 0.002;

    /// <summary>Keeps documents and notifications small.</summary>
    private const int MostFindings = 100;

    /// <param name="stated">What a store is said to sell a period, for as long as its figures are too few to tell.</param>
    public static IEnumerable<Finding> Of(SalesHistory history, Func<string, double?> stated) => history.Products[0].Stores
        .SelectMany(store => Of(store, history.Periods, stated(store.Id)))
        .Take(MostFindings);

    public static IEnumerable<Finding> NewStores(SalesLedger ledger, IReadOnlyList<string> known) => ledger.Stores
        .Except(known)
        .Select(store => (Id: store, Figures: ledger.SalesOf(store, [.. ledger.Periods], false).Units.ToArray()))
        .Where(store => store.Figures.Any(double.IsFinite))
        .Select(store => new Finding(
            FindingKind.NewStore,
            $"The sales of store \"{store.Id}\" are held back, because the product has no such store."
                + $"{Spelling.Hint(store.Id, known)} Add the store, or withdraw the figures.")
        {
            Store = store.Id,
            Usual = store.Figures.Where(double.IsFinite).Average(),
        })
        .Take(MostFindings);

    public static IEnumerable<Finding> Strays(SalesLedger ledger, IEnumerable<string> periods) => periods
        .SelectMany(
            ledger.FiguresOf,
            (period, figure) => Stray(
                figure.Store,
                period,
                figure.Units,
                "is far from all other periods",
                "Withdraw it, or send the periods between."))
        .Take(MostFindings);

    /// <summary>Zeros that are sent ahead are usual, and harmless.</summary>
    public static IEnumerable<Finding> Premature(SalesFacts facts, bool datedByEnd) => facts.Premature(datedByEnd)
        .Where(early => early.Sale.Units != 0)
        .Select(
            early => Stray(
                early.Sale.Store, early.Period, early.Sale.Units, "came before that period began", "Withdraw it."))
        .Take(MostFindings);

    private static Finding Stray(string store, string period, double units, string cause, string remedy) =>
        new(
            FindingKind.StrayPeriod,
            $"The figure of store \"{store}\" for {period} {cause}, so it does not count. {remedy}")
        {
            Store = store,
            Period = period,
            Units = units,
        };

    private static IEnumerable<Finding> Of(StoreSales store, IReadOnlyList<string> periods, double? stated)
    {
        var all = store.Units.ToArray();
        var silentFrom = Array.FindLastIndex(all, double.IsFinite) + 1;
        // An empty shelf explains low sales.
        var units = all.Select((sold, period) => store.OutOfStock.Span[period] ? double.NaN : sold).ToArray();
        var stoppedFrom = Array.FindLastIndex(all, sold => double.IsFinite(sold) && sold != 0) + 1;
        var zeros = units[stoppedFrom..].Count(sold => sold == 0);
        var before = Before(units, stoppedFrom);
        var chanceOfZero = (before.Count(sold => sold <= 0) + 1.0) / (before.Count + 2);
        var hasStopped = before.Count > 0
            && zeros is >= ShortestStop and <= PeriodsCompared
            && Math.Pow(chanceOfZero, zeros) < ChanceOfStop;

        if (hasStopped)
        {
            var text = $"has sold nothing since {periods[stoppedFrom]}, against a usual {before.Average():#,0.#}. "
                + "If it has ended there, say so.";
            yield return About(FindingKind.StoppedSelling, stoppedFrom, text) with { Usual = before.Average() };
        }
        else if (silentFrom > 0 && all.Length - silentFrom is >= 2 and <= PeriodsCompared)
        {
            var usual = Before(all, silentFrom).Average();
            var text = $"has had no figures since {periods[silentFrom]}.";
            yield return About(FindingKind.SilentStore, silentFrom, text) with { Usual = usual };
        }

        for (var period = Math.Max(0, all.Length - PeriodsChecked); period < (hasStopped ? stoppedFrom : all.Length); period++)
        {
            if (UsualIfOdd(units[period], Before(units, period), stated) is not { } usual)
                continue;
            var text = $"sold {units[period]:#,0.#} in {periods[period]}, against a usual {usual:#,0.#}. "
                + "If that is wrong, correct or withdraw it.";
            yield return About(FindingKind.OddFigure, period, text) with { Units = units[period], Usual = usual };
        }

        Finding About(FindingKind kind, int period, string text) =>
            new(kind, $"Store \"{store.Id}\" {text}") { Store = store.Id, Period = periods[period] };
    }

    /// <summary>
    /// Odd is three times a busy period or a fifth of a quiet one, beyond what chance does to small numbers.
    /// </summary>
    private static double? UsualIfOdd(double units, List<double> before, double? stated)
    {
        if (before.Count < FewestCompared)
            before = stated is { } mean ? [mean] : [];
        if (before.Count == 0)
            return null;
        before.Sort();
        var (quiet, busy) = (before[before.Count / 10], before[^(1 + (before.Count / 10))]);
        var isHigh = units > (3 * busy) + (3 * Math.Sqrt(Math.Max(0, busy))) + 10;
        var isLow = units < (quiet / 5) - 3 && (units >= 0 || -units > busy);
        return isHigh || isLow ? before[before.Count / 2] : null;
    }

    private static List<double> Before(double[] units, int period) =>
        [.. units[..period].Where(double.IsFinite).TakeLast(PeriodsCompared)];
}
