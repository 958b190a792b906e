namespace SupplyChain.Inventory.Networks;

/// <summary>
/// The periods in which a location can order, as a cycle that repeats. Periods are counted by
/// <see cref="Forecasting.PeriodCalendar.NumberOf"/>, so that with daily sales day 0 of a cycle of 7 is a Monday.
/// </summary>
public sealed record OrderDays
{
    private const int LongestCycle = 366;

    /// <param name="days">The places in the cycle, from 0, at which an order can be placed.</param>
    /// <exception cref="InvalidInputException">A value is out of range; the exception names its field.</exception>
    public OrderDays(int cycle, IReadOnlyList<int> days)
    {
        Cycle = Require.InRange(cycle, 1, LongestCycle, "cycle");
        Require.That(days.Count > 0, "days", "must list at least one day.");
        Days = [.. days.Select(day => Require.InRange(day, 0, cycle - 1, "days")).Distinct().Order()];
    }

    public static OrderDays EveryPeriod { get; } = new(1, [0]);

    public int Cycle { get; }

    public IReadOnlyList<int> Days { get; }

    internal bool IsEveryPeriod => Days.Count == Cycle;

    /// <summary>Whether all orders are <see cref="LongestGap"/> periods apart.</summary>
    internal bool IsEven => LongestGap * Days.Count == Cycle;

    internal double MeanGap => (double)Cycle / Days.Count;

    internal int LongestGap => Days.Count == 1 ? Cycle : Days.Max(day => GapAfter(day));

    /// <param name="period">The number of any one period in which an order can be placed.</param>
    /// <exception cref="InvalidInputException">The interval is below 1 or above 366.</exception>
    public static OrderDays OnceIn(int periods, long period = 0) =>
        new(periods, [PlaceOf(period, Require.InRange(periods, 1, LongestCycle, "cycle"))]);

    public bool Includes(long period) => Days.Contains(PlaceOf(period, Cycle));

    /// <summary>The periods from one until the next later one in which an order can be placed.</summary>
    public int GapAfter(long period) => Days.Min(day => PlaceOf(day - period - 1, Cycle)) + 1;

    /// <summary>The same days, counted from another period. From a lead time, delivery days become order days.</summary>
    public OrderDays From(long period) => new(Cycle, [.. Days.Select(day => PlaceOf(day - period, Cycle))]);

    public bool Equals(OrderDays? other) => Cycle == other?.Cycle && Days.SequenceEqual(other.Days);

    public override int GetHashCode() => HashCode.Combine(Cycle, Days[0], Days.Count);

    /// <summary>The first period in which an order can be placed, from this one on.</summary>
    internal long FirstFrom(long period) => period - 1 + GapAfter(period - 1);

    /// <summary>One of these days in every so many whole cycles; all of them if the interval is less than a cycle.</summary>
    internal OrderDays OnceInAtLeast(int interval) => interval < Cycle || interval == 1
        ? this
        : OnceIn(Cycle * Math.Min((interval + Cycle - 1) / Cycle, LongestCycle / Cycle), Days[0]);

    private static int PlaceOf(long period, int cycle) => (int)((period % cycle + cycle) % cycle);
}
