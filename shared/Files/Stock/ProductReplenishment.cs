using SupplyChain.Files.Forecasts;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Files.Stock;

/// <summary>Today's orders for one product, and the decision on its policy that they follow from.</summary>
public sealed record ProductReplenishment(
    string Product, TodaysOrders Orders, PolicyDecision Decision, ForecastNotes Forecast, IReadOnlyList<string> StockNotes)
{
    /// <summary>Null if it names none.</summary>
    public string? Supplier { get; init; }

    /// <summary>What a planner should know of its forecast and its stock, each sentence under the product's name.</summary>
    public IEnumerable<string> Notes => Forecast.Notes.Select(note => $"{Product}: {note}").Concat(StockNotes);

    /// <summary>Every location, each with what it does: <c>buy</c> or <c>ship</c>.</summary>
    public IEnumerable<(string Action, OrderLine Line)> Lines => OrderActions.Of(Orders.Warehouse, Orders.Stores);
}
