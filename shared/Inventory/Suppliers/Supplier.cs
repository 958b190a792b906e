using System.Text.Json.Serialization;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>
/// What a supplier's order costs as a whole, and the limits on it. Its lead time and order days are also part of the terms
/// of each location that buys from it. An order's value is its units times their unit costs.
/// </summary>
public sealed record Supplier(string Id)
{
    private const double MostValue = 1e15;

    /// <summary>Stands for the products that name no supplier.</summary>
    public static Supplier None { get; } = new("");

    /// <summary>Paid once in a period in which anything is ordered, on top of each line's own order cost.</summary>
    public double OrderCost { get; init => field = Require.InRange(value, 0, Limits.Cost / 2, "orderCost"); }

    /// <summary>Null if it takes orders in every period.</summary>
    public OrderDays? OrderDays { get; init; }

    /// <summary>It takes no order that is worth less.</summary>
    public double MinimumValue { get; init => field = Require.InRange(value, 0, MostValue, "minimumValue"); }

    /// <summary>The most that one order may be worth.</summary>
    public double? Budget { get; init => field = value is { } most ? CheckedBudget(most) : null; }

    /// <summary>
    /// What a pallet or a truck holds, in the measure of <see cref="LocationTerms.UnitSize"/>. Orders come in full loads.
    /// </summary>
    public double? LoadSize
    {
        get;
        init => field = value is { } size ? Require.InRange(size, 1e-6, 1e12, "loadSize") : null;
    }

    /// <summary>The share of the last load that counts as full. So does a load that lacks less than a pack.</summary>
    public double LeastFill { get; init => field = Require.InRange(value, 0, 1, "leastFill"); } = 1;

    /// <summary>The most loads in one order.</summary>
    public int? MaximumLoads
    {
        get;
        init => field = value is { } loads ? Require.InRange(loads, 1, 1_000_000, "maximumLoads") : null;
    }

    /// <summary>
    /// Whether it pays to order its products together, so that <see cref="SupplierPlanner.Coordinate"/> applies.
    /// </summary>
    [JsonIgnore]
    public bool SharesOrders => OrderCost > 0 || MinimumValue > 0 || (LoadSize is not null && LeastFill > 0);

    /// <summary>Whether an order may have to be filled up or cut back.</summary>
    [JsonIgnore]
    public bool HasLimits => MinimumValue > 0 || Budget is not null || LoadSize is not null;

    internal OrderDays AllowedDays => OrderDays ?? OrderDays.EveryPeriod;

    /// <exception cref="InvalidInputException">The budget is negative, or past the limit.</exception>
    public static double CheckedBudget(double budget) => Require.InRange(budget, 0, MostValue, "budget");

    /// <summary>This supplier, unless its limits contradict each other.</summary>
    /// <exception cref="InvalidInputException">They do; the exception names both.</exception>
    public Supplier Checked()
    {
        Require.That(
            !(MinimumValue > Budget),
            "minimumValue",
            $"the minimumValue of {MinimumValue:#,0.##} is above the budget of {Budget:#,0.##}, so no order could ever be "
                + "placed. Change one of the two.");
        Require.That(MaximumLoads is null || LoadSize is not null, "maximumLoads", "needs a loadSize beside it.");
        Require.That(LeastFill == 1 || LoadSize is not null, "leastFill", "needs a loadSize beside it.");
        return this;
    }
}
