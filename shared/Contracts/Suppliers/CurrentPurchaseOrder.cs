using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Purchasing;

namespace SupplyChain.Contracts.Suppliers;

/// <summary>
/// The head of today's order from one supplier, under <c>Keys.OfSupplier(id)</c>. The Optimizer keeps one for each
/// supplier whose products have had orders: with terms, with only a label, and with the empty id for the products that
/// name none. Read it, and its lines, through <c>PurchaseOrders</c>.
/// </summary>
/// <remarks>
/// To accept it, accept each of its open lines in that product's proposal, those of quantity 0 too. A later version then
/// has them as accepted lines, and orders nothing more.
/// </remarks>
/// <param name="Today">The period that it is placed in. Null if its products have no calendar.</param>
/// <param name="Calendar">That of most of its products.</param>
/// <param name="Order">Without its lines, and so without its value.</param>
[StoredIn("optimizer.purchase-orders")]
public sealed record CurrentPurchaseOrder(string Supplier, string? Today, PeriodCalendar? Calendar, PurchaseOrder Order)
{
    /// <summary>How many of the products that are left out are named.</summary>
    public const int MostNamed = 100;

    /// <summary>From 1. It rises when anything but the time changes.</summary>
    public long Version { get; init; }

    public DateTimeOffset DecidedAt { get; init; }

    /// <summary>
    /// Whether an order cost, a limit or the budget for all suppliers ties its products' purchases together.
    /// </summary>
    public bool IsDecidedTogether { get; init; }

    /// <summary>
    /// Whether it was decided while an upload or another bulk change was under way, and so may soon change.
    /// </summary>
    public bool IsProvisional { get; init; }

    /// <summary>How many products it was decided for. With none here and none left out, the supplier has no order.</summary>
    public int Products { get; init; }

    /// <summary>Of the open lines.</summary>
    public double Value { get; init; }

    /// <summary>Of the lines that have been accepted today.</summary>
    public double AcceptedValue { get; init; }

    /// <summary>Open and accepted ones.</summary>
    public int LineCount { get; init; }

    /// <summary>A hash of the lines, which names their chunks.</summary>
    public string LinesId { get; init; } = "";

    public int LeftOutCount { get; init; }

    /// <summary>The first <see cref="MostNamed"/>.</summary>
    public IReadOnlyList<LeftOutProduct> LeftOut { get; init; } = [];
}

/// <summary>Some of an order's lines, under <c>Keys.OfSupplier(id, linesId, index)</c>.</summary>
[StoredIn("optimizer.purchase-lines")]
public sealed record PurchaseOrderChunk(IReadOnlyList<PurchaseOrderLine> Lines);

/// <param name="Due">The period of its arrival, on its product's own calendar. Null if that has none.</param>
/// <param name="IsAccepted">
/// Whether it has been ordered today. Otherwise it is one of <see cref="PurchaseOrder.Lines"/>.
/// </param>
public sealed record PurchaseOrderLine(PurchasedLine Line, string? Due, bool IsAccepted);

/// <summary>A supplier's product that has no part in today's order. Ended and deleted ones are not named.</summary>
public sealed record LeftOutProduct(string Product, LeftOutReason Reason);

public enum LeftOutReason
{
    /// <summary>Some or all of its locations have no stock figure.</summary>
    NoStock,

    /// <summary>
    /// Its stock and sales are of an earlier period than the other products'. The order waits for newer ones.
    /// </summary>
    EarlierPeriod,

    /// <summary>Its latest round failed.</summary>
    Failed,
}
