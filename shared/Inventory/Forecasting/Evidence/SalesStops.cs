namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Finds a store whose latest zeros are no chance, and tells an end from a stockout where stock or marks allow.
/// </summary>
internal static class SalesStops
{
    /// <summary>How often the store sold nothing is taken from this many periods before the zeros.</summary>
    private const int PeriodsCompared = 52;

    /// <summary>The period after the last sale.</summary>
    public static int FirstZero(double[] demand) => Array.FindLastIndex(demand, units => units > 0) + 1;

    /// <param name="demand">In which the periods that were marked out of stock are unknown already.</param>
    public static SalesStop? Find(StoreSales sales, double[] demand, SalesCalendar calendar, ForecastOptions options)
    {
        var first = FirstZero(demand);
        var zeros = demand.AsSpan(first).Count(0.0);
        if (first == 0 || zeros < options.ShortestRun)
            return null;
        double[] before = [.. demand[..first].Where(double.IsFinite).TakeLast(PeriodsCompared)];
        var chance = Math.Pow(DemandEvidence.ZeroShare(before), zeros);
        if (chance >= options.DoubtfulRun || IsOffSeason(demand, first, calendar))
            return null;

        // Where empty shelves have lately been marked, a zero without a mark was on a stocked one.
        var marksAreKept = sales.OutOfStock.Span.LastIndexOf(true) >= Math.Max(0, first - PeriodsCompared);
        var cause = marksAreKept || sales.HasStock == true ? StopCause.Ended
            : sales.HasStock == false ? StopCause.Stockout
            : StopCause.Unknown;
        return new SalesStop(sales.Id, calendar.NameOf(first), before.Average(), cause)
        {
            PlannedAsEnded = cause != StopCause.Stockout && chance < options.EndingRun,
        };
    }

    public static string Describe(SalesStop stop)
    {
        var outcome = stop switch
        {
            { Cause: StopCause.Stockout } =>
                "Its shelf is empty, so it is planned for that demand. If it has ended, give it an endsOn.",
            { Cause: StopCause.Ended, PlannedAsEnded: true } =>
                "It had stock, so nothing is bought for it until it sells again.",
            { PlannedAsEnded: true } =>
                "Nothing is bought for it until it sells again. If it was out of stock, mark that or give its stock.",
            { Cause: StopCause.Ended } => "It had stock, so its forecast is falling. If it has ended, give it an endsOn.",
            _ => "Its forecast is falling. If it has ended, give it an endsOn; if it was out of stock, mark that.",
        };
        return $"Store \"{stop.Store}\" has sold nothing since {stop.Since}, against a usual {stop.Usual:#,0.#}. {outcome}";
    }

    /// <summary>
    /// Whether most of the same periods a year earlier had no sale either, and sales came back after them.
    /// </summary>
    private static bool IsOffSeason(double[] demand, int firstZero, SalesCalendar calendar)
    {
        var year = calendar.Cycles is [.., var longest] ? longest.Periods : int.MaxValue;
        if (demand.Length - year >= firstZero || demand.Length < year)
            return false;
        var yearBefore = demand[Math.Max(0, firstZero - year)..(demand.Length - year)];
        return yearBefore.Count(units => units == 0) > yearBefore.Length / 2;
    }
}
