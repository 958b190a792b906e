using System.Text.Json.Serialization;

namespace SupplyChain.Inventory.Replanning;

/// <summary>What one product's locations have, and have coming, at the start of the period that is being planned.</summary>
/// <param name="Warehouse">Null for direct supply.</param>
/// <param name="Stores">By id. Stores that are not being planned are passed over.</param>
public sealed record NetworkStock(LocationStock? Warehouse, IReadOnlyDictionary<string, LocationStock> Stores)
{
    /// <summary>
    /// That period's <see cref="Forecasting.PeriodCalendar.NumberOf"/>, which says whether it is an order day.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public long Today { get; init; }
}

/// <param name="OnHand">Less backorders, so a store's may be negative.</param>
/// <param name="OpenOrders">For the warehouse, from its supplier; for a store, what has been sent to it.</param>
public sealed record LocationStock(int OnHand, IReadOnlyList<OpenOrder> OpenOrders)
{
    public long OnOrder => OpenOrders.Sum(order => (long)order.Units);
}

/// <summary>Units that have been ordered and have not arrived.</summary>
/// <param name="DueIn">
/// Periods until they can be used: 0 is this one. An order with no date, or an overdue one, is taken to have been placed
/// in the last period, and the warehouse does not count on it before the next. Where lead times are random, an overdue
/// one is expected in the next period, and any open order may be as late as a new one.
/// </param>
public sealed record OpenOrder(int Units, int? DueIn = null);
