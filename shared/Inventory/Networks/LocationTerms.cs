using System.Text.Json.Serialization;

namespace SupplyChain.Inventory.Networks;

/// <summary>The lead time, costs and ordering rules of a warehouse or a store. A <see cref="Network"/> checks them.</summary>
/// <param name="LeadTime">
/// Periods from order to arrival. 0 is at once. Beside <see cref="LeadTimes"/> it is the quoted one, which gives due dates.
/// </param>
/// <param name="OrderCost">For each order or shipment, whatever its size.</param>
/// <param name="HoldingCost">For each unit in stock at the end of a period.</param>
/// <param name="BackorderCost">
/// For each unit backordered at the end of a period or, with lost sales, for each unit lost.
/// A warehouse has one only on the echelon basis.
/// </param>
public sealed record LocationTerms(int LeadTime, double OrderCost, double HoldingCost, double BackorderCost = 0)
{
    /// <summary>Stands in the warehouse's place where each store orders from a supplier that always delivers.</summary>
    public static LocationTerms NoWarehouse { get; } = new(0, 0, 0) { IsAbsent = true };

    /// <summary>Whether this is <see cref="NoWarehouse"/>.</summary>
    public bool IsAbsent { get; init; }

    /// <summary>For each unit ordered or shipped.</summary>
    public double UnitCost { get; init; }

    /// <summary>Orders are rounded up to a multiple of this.</summary>
    public int CasePack { get; init; } = 1;

    /// <summary>Smaller orders are raised to this.</summary>
    public int MinimumOrder { get; init; }

    /// <summary>The share of a store's demand to serve from the shelf, in place of a backorder cost.</summary>
    public double? FillRateTarget { get; init; }

    /// <summary>What each order's lead time is drawn from; null if it is always <see cref="LeadTime"/>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public LeadTimeDistribution? LeadTimes { get; init; }

    /// <summary>
    /// How far into its period a store's delivery arrives, from 0 to below 1. That share of the period's demand comes before
    /// it, and the store's costs are charged at that moment, when its stock is lowest.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double LeadTimePart { get; init; }

    /// <summary>Null if it can order in every period.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public OrderDays? OrderDays { get; init; }

    /// <summary>The most units that there is room for. Today's order is cut to fit when it arrives.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int? Capacity { get; init; }

    /// <summary>What a unit takes up of a supplier's pallet or truck; null for 1.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double? UnitSize { get; init; }

    /// <summary>Set by <see cref="Suppliers.SupplierPlanner.Coordinate"/>, never by hand.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public JointOrder? Joint { get; init; }

    /// <summary>What is ordered to cover a need above 0: at least the minimum, in whole packs.</summary>
    public int OrderFor(int need) => (Math.Max(need, MinimumOrder) + CasePack - 1) / CasePack * CasePack;

    internal bool RoundsOrders => CasePack > 1 || MinimumOrder > 1;

    /// <summary>Whether an order takes anything but a fixed, whole number of periods.</summary>
    internal bool IsTimed => HasRandomLeadTime || LeadTimePart > 0 || ShortestLeadTime != LeadTime;

    internal bool HasRandomLeadTime => LeadTimes?.Shortest < LeadTimes?.Longest;

    /// <summary>In whole periods.</summary>
    internal int ShortestLeadTime => LeadTimes?.Shortest ?? LeadTime;

    /// <summary>Rounded up to whole periods.</summary>
    internal int LongestLeadTime => (LeadTimes?.Longest ?? LeadTime) + (LeadTimePart > 0 ? 1 : 0);

    internal double MeanLeadTime => (LeadTimes?.Mean ?? LeadTime) + LeadTimePart;

    internal double LeadTimeVariance => LeadTimes?.Variance ?? 0;

    internal OrderDays AllowedDays => OrderDays ?? OrderDays.EveryPeriod;

    /// <summary>The periods in which its levels are reviewed.</summary>
    internal OrderDays Reviews => AllowedDays.OnceInAtLeast(Joint?.Interval ?? 1);

    /// <summary>The periods whose demand a position has to meet: the lead time, and those until the next review.</summary>
    internal double PeriodsCovered => MeanLeadTime + Reviews.LongestGap;

    /// <summary>With this joint order in place of any other, and its surcharge in the order cost.</summary>
    internal LocationTerms Sharing(JointOrder? joint) => joint == Joint ? this : this with
    {
        OrderCost = Math.Min(Limits.Cost, OrderCost - (Joint?.Surcharge ?? 0) + (joint?.Surcharge ?? 0)),
        Joint = joint,
    };

    /// <summary>The largest order, in whole packs, of no more than so many units; 0 if that is below the minimum.</summary>
    internal int OrderWithin(int units) => units < OrderFor(1) ? 0 : units - units % CasePack;

    /// <summary>The deviation of demand over so many periods, to which a random lead time adds.</summary>
    internal double SpreadOver(double periods, double mean, double sd) => HasRandomLeadTime
        ? Math.Sqrt(sd * sd * periods + mean * mean * LeadTimeVariance)
        : sd * Math.Sqrt(periods);
}
