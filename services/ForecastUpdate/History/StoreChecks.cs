using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>The findings in one store's latest figures.</summary>
internal sealed class StoreChecks
{
    public const int PeriodsChecked = 8;

    private const int PeriodsCompared = 52, FewestCompared = 6;

    /// <summary>A run of zeros is an end if it is at least this long, and this unlikely.</summary>
    private const int ShortestStop = 3;
    private const double ChanceOfStop = 0.002;

    private readonly IReadOnlyList<string> periods;
    private readonly double[] all;

    /// <summary>Without the periods in which an empty shelf explains low sales.</summary>
    private readonly double[] units;

    public StoreChecks(StoreSales store, IReadOnlyList<string> periods)
    {
        (Id, this.periods, all) = (store.Id, periods, store.Units.ToArray());
        units = [.. all.Select((sold, period) => store.OutOfStock.Span[period] ? double.NaN : sold)];
    }

    public string Id { get; }

    /// <summary>A stop stands for the silence and the odd figures that come with it.</summary>
    public IEnumerable<Finding> All(Finding? stop, IEnumerable<Finding> oddFigures)
    {
        var stopped = periods.SkipWhile(period => period != stop?.Period).ToHashSet();
        var others = oddFigures.Where(odd => !stopped.Contains(odd.Period!));
        return (stop ?? Silence()) is { } first ? others.Prepend(first) : others;
    }

    public Finding? Stop()
    {
        var stoppedFrom = Array.FindLastIndex(all, sold => double.IsFinite(sold) && sold != 0) + 1;
        var zeros = units[stoppedFrom..].Count(sold => sold == 0);
        var before = Before(units, stoppedFrom);
        var chanceOfZero = (before.Count(sold => sold <= 0) + 1.0) / (before.Count + 2);
        var hasStopped = before.Count > 0
            && zeros is >= ShortestStop and <= PeriodsCompared
            && Math.Pow(chanceOfZero, zeros) < ChanceOfStop;
        return hasStopped ? Stopped(periods[stoppedFrom], before.Average()) : null;
    }

    /// <param name="stated">What it is said to sell a period, for as long as its figures are too few to tell.</param>
    public IEnumerable<Finding> OddFigures(double? stated)
    {
        for (var period = Math.Max(0, units.Length - PeriodsChecked); period < units.Length; period++)
        {
            if (UsualIfOdd(units[period], Before(units, period), stated) is { } usual)
                yield return Odd(periods[period], units[period], usual, leftOut: false);
        }
    }

    public Finding Describe(Outlier outlier) => Odd(outlier.Period, outlier.Units, outlier.Usual, leftOut: true);

    public Finding Describe(SalesStop stop)
    {
        var plan = stop.PlannedAsEnded ? "Nothing is bought for it until it sells again."
            : stop.Cause == StopCause.Stockout ? "Its shelf is empty, so it is planned for that demand."
            : "Its forecast is falling.";
        var doubt = stop.Cause == StopCause.Unknown ? " If its shelf is empty, send a stock count." : "";
        var finding = Stopped(stop.Since, stop.Usual, $"{plan}{doubt} ");
        return finding with { Cause = stop.Cause, PlannedAsEnded = stop.PlannedAsEnded };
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

    private Finding? Silence()
    {
        var silentFrom = Array.FindLastIndex(all, double.IsFinite) + 1;
        if (silentFrom == 0 || all.Length - silentFrom is < 2 or > PeriodsCompared)
            return null;
        var (since, usual) = (periods[silentFrom], Before(all, silentFrom).Average());
        return About(FindingKind.SilentStore, since, usual, $"has had no figures since {since}.");
    }

    private Finding Stopped(string since, double usual, string plan = "")
    {
        var text = $"has sold nothing since {since}, against a usual {usual:#,0.#}. {plan}If it has ended there, say so.";
        return About(FindingKind.StoppedSelling, since, usual, text);
    }

    private Finding Odd(string period, double sold, double usual, bool leftOut)
    {
        var advice = leftOut
            ? "That is left out of the forecast. Keep it or drop it."
            : "If that is wrong, correct or withdraw it.";
        var text = $"sold {sold:#,0.#} in {period}, against a usual {usual:#,0.#}. {advice}";
        return About(FindingKind.OddFigure, period, usual, text) with { Units = sold, LeftOut = leftOut };
    }

    private Finding About(FindingKind kind, string period, double usual, string text) =>
        new(kind, $"Store \"{Id}\" {text}") { Store = Id, Period = period, Usual = usual };
}
