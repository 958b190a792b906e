using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Purchasing;

/// <summary>What one product would like from its supplier today, and what anything else would cost.</summary>
/// <param name="Lines">One for each location that buys: the warehouse or else every store.</param>
/// <param name="WaitingCost">What it would cost to buy nothing before the next order day. It may be negative.</param>
/// <param name="IsDue">Whether its levels ask for an order.</param>
public sealed record PurchaseRequest(string Product, IReadOnlyList<PurchaseLine> Lines, Estimate WaitingCost, bool IsDue)
{
    /// <summary>
    /// Under a supplier's rhythm: what it would cost to wait longer, by rising periods. Just after an order one more period
    /// of high stock is dear too, so only a longer wait shows that it is too soon for the next.
    /// </summary>
    public IReadOnlyList<LongerWait> LongerWaits { get; init; } = [];

    /// <summary>That of the longest known wait of no more than so many periods.</summary>
    internal Estimate CostOfWaiting(int periods) =>
        LongerWaits.LastOrDefault(wait => wait.Periods <= periods)?.Cost ?? WaitingCost;
}

public sealed record LongerWait(int Periods, Estimate Cost);

/// <summary>All that is asked of one supplier today.</summary>
/// <param name="Supplier">One with only an id where no terms are known, or <see cref="Supplier.None"/>.</param>
/// <param name="Rhythm">Null unless <see cref="Supplier.SharesOrders"/>.</param>
public sealed record SupplierRequests(Supplier Supplier, SupplierRhythm? Rhythm, IReadOnlyList<PurchaseRequest> Products);

/// <summary>What ordering so many units would cost beyond ordering those that are wanted.</summary>
public readonly record struct QuantityCost(int Units, double Cost);

/// <param name="Location">The store's id, or <c>warehouse</c>.</param>
/// <param name="Wanted">The cheapest quantity.</param>
/// <param name="SmallestOrder">The least above 0, in whole packs.</param>
/// <param name="Demand">Its forecast for a period.</param>
/// <param name="LeadTime">As quoted, in periods and any part of one.</param>
/// <param name="Costs">
/// By rising quantity, with straight lines between them. No quantity beyond the first or the last can be ordered.
/// </param>
public sealed record PurchaseLine(
    string Location,
    int Wanted,
    double UnitCost,
    double UnitSize,
    int CasePack,
    int SmallestOrder,
    double Demand,
    double LeadTime,
    IReadOnlyList<QuantityCost> Costs)
{
    /// <summary>
    /// Units that were ordered earlier today. They count towards the limits, and have paid the order cost.
    /// </summary>
    public int Ordered { get; init; }

    /// <summary>The line once a planner has settled it at so many units.</summary>
    public PurchaseLine SettledAt(int units) => this with { Wanted = 0, Costs = [new QuantityCost(0, 0)], Ordered = units };

    internal double CostOf(int units)
    {
        var above = 0;
        while (Costs[above].Units < units)
            above++;
        if (Costs[above].Units == units)
            return Costs[above].Cost;
        var (low, high) = (Costs[above - 1], Costs[above]);
        return double.Lerp(low.Cost, high.Cost, (double)(units - low.Units) / (high.Units - low.Units));
    }

    /// <summary>The largest quantity that can be ordered up to so many units, or else the least of all.</summary>
    internal int AtMost(double units)
    {
        var whole = (int)Math.Clamp(units, Costs[0].Units, Costs[^1].Units);
        return whole < SmallestOrder ? Costs[0].Units : whole - whole % CasePack;
    }

    /// <summary>The least quantity that can be ordered from so many units on, or else the largest of all.</summary>
    internal int AtLeast(double units) => units <= Costs[0].Units
        ? Costs[0].Units
        : (int)Math.Min(Costs[^1].Units, Math.Max(SmallestOrder, CasePack * Math.Ceiling(units / CasePack)));
}
