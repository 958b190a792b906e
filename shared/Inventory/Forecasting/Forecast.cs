using System.Diagnostics.CodeAnalysis;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>A product's coming demand, or the reason why it has no forecast.</summary>
public sealed class Forecast
{
    /// <summary>Past the lead time, today's orders look no further than three of their longest cycles.</summary>
    private const int PeriodsPastLeadTime = 400;

    private readonly Func<int, Network>? networkAt;
    private readonly Func<int, DemandOutlook>? outlook;
    private DemandOutlook? longest;

    internal Forecast(Network network, Func<int, Network> networkAt, IReadOnlyList<string> notes) =>
        (Network, this.networkAt, Notes) = (network, networkAt, notes);

    /// <param name="outlook">For at least so many periods.</param>
    internal Forecast(Network network, IReadOnlyList<string> notes, Func<int, DemandOutlook> outlook)
    {
        (Network, Notes, this.outlook) = (network, notes, outlook);
        networkAt = ahead => Reaching(ahead)!.NetworkAt(network, ahead);
    }

    private Forecast(string reason) => (Reason, Notes) = (reason, []);

    [MemberNotNullWhen(true, nameof(Network))]
    [MemberNotNullWhen(false, nameof(Reason))]
    public bool HasNetwork => Network is not null;

    /// <summary>The network to plan now. Its demand is the average of the periods that the next orders cover.</summary>
    public Network? Network { get; }

    /// <summary>Why there is no network, in words for a user.</summary>
    public string? Reason { get; }

    /// <summary>What a planner should know, such as a store that was left out because it has closed.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Odd figures, stores that have stopped selling, and what drivers and adjustments have done.</summary>
    public ForecastFindings Findings { get; internal init; } = ForecastFindings.None;

    /// <summary>
    /// For each past period, the factor by which drivers changed the demand of one store, or of all together.
    /// Empty without drivers, and in a restored forecast.
    /// </summary>
    public IReadOnlyList<double> PastLifts(string? store = null) => Lifts?.Invoke(store) ?? [];

    internal Func<string?, double[]>? Lifts { get; init; }

    /// <summary>The forecast that gave this <see cref="Network"/> and <see cref="Outlook"/>, without its notes.</summary>
    public static Forecast Restore(Network network, DemandOutlook? outlook) =>
        outlook is null ? new(network, _ => network, []) : new(network, [], _ => outlook);

    /// <summary>
    /// Demand by period, as far as today's orders can look. Null where it is the network's in every period.
    /// </summary>
    public DemandOutlook? Outlook()
    {
        if (outlook?.Invoke(Network!.PeriodsToShelf + PeriodsPastLeadTime) is not { } whole)
            return null;

        // Changes are listed by store, so with many stores they are what would make it large.
        var reach = Horizon.Longest(whole.Stores.Count);
        StoreOutlook Within(StoreOutlook store) =>
            store with { Changes = [.. store.Changes.Where(change => change.From <= reach)] };
        return whole with { Stores = [.. whole.Stores.Select(Within)] };
    }

    /// <summary>The network with the demand of one period.</summary>
    /// <param name="periodsAhead">1 is the period after the last one of the history.</param>
    /// <exception cref="InvalidOperationException">There is no forecast.</exception>
    public Network NetworkAt(int periodsAhead)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(periodsAhead, 1);
        return networkAt is null ? throw new InvalidOperationException(Reason) : networkAt(periodsAhead);
    }

    /// <summary>The next periods' demand in all stores together, or in one. Empty when that has no forecast.</summary>
    public IReadOnlyList<ForecastPeriod> Path(int periods, string? store = null)
    {
        var index = store is null ? null : Network?.Stores.Select(each => each.Id).ToList().IndexOf(store);
        if (!HasNetwork || index < 0)
            return [];
        return [.. Enumerable.Range(1, periods).Select(ahead => Describe(ahead, BandAt(ahead, index)))];
    }

    internal static Forecast None(string reason) => new(reason);

    /// <summary>The same demand under other terms, which are changed by location.</summary>
    internal Forecast WithTerms(Func<LocationTerms, int, LocationTerms> change) =>
        !HasNetwork ? this
        : outlook is null ? new(Network.WithTerms(change), ahead => NetworkAt(ahead).WithTerms(change), Notes)
        : new(Network.WithTerms(change), Notes, outlook) { Findings = Findings, Lifts = Lifts };

    /// <summary>The total demand of one period in one store, or in all, as the band has it.</summary>
    internal PeriodDemand BandAt(int ahead, int? store)
    {
        var stores = store is { } one ? [one] : Enumerable.Range(0, Network!.Stores.Count);
        if (Reaching(ahead) is { } known)
            return known.BandAt(stores, ahead);
        var network = NetworkAt(ahead);
        var demands = stores.Select(each => network.Stores[each].Demand).ToList();
        var mean = demands.Sum(demand => demand.Mean);
        var variance = StoreCorrelation.TotalVariance(demands.Select(demand => demand.Sd), network.Correlation);
        return new PeriodDemand(mean, mean, mean, variance, 0);
    }

    /// <summary>A store's last period on sale, of which the next is 1. Null if it has no end.</summary>
    internal int? LastPeriodOf(int store) => Reaching(1)?.Stores[store].LastPeriod;

    private static ForecastPeriod Describe(int ahead, PeriodDemand demand)
    {
        var counts = new CountDistribution(demand.Mean, demand.Variance);
        return new ForecastPeriod(ahead, demand.Mean, counts.Quantile(BandScale.Tail), counts.Quantile(1 - BandScale.Tail))
        {
            Median = counts.Quantile(0.5),
            Promotions = demand.WithDrivers - demand.Baseline,
            Adjustments = demand.Mean - demand.WithDrivers,
        };
    }

    /// <summary>Few periods are asked for as a rule, so the outlook is worked out in growing lengths.</summary>
    private DemandOutlook? Reaching(int ahead) =>
        longest is { } known && known.Seasons.Count >= ahead ? known : longest = outlook?.Invoke(2 * ahead + 8);
}

/// <summary>One period's expected demand, and a band that holds about 80% of outcomes.</summary>
/// <param name="PeriodsAhead">1 is the period after the last one of the history.</param>
public sealed record ForecastPeriod(int PeriodsAhead, double Mean, double Low, double High)
{
    /// <summary>Demand is as likely to be above this as below.</summary>
    public double Median { get; init; } = Mean;

    /// <summary>The units of the mean that drivers add. A dip after a promotion is below 0.</summary>
    public double Promotions { get; init; }

    /// <summary>The units of the mean that the planner's adjustments add.</summary>
    public double Adjustments { get; init; }

    /// <summary>The mean without drivers and adjustments.</summary>
    public double Baseline => Mean - Promotions - Adjustments;
}
