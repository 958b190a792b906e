namespace SupplyChain.Files.Stock;

/// <summary>Today's stock and open orders, as a file gave them.</summary>
/// <param name="Notes">What was understood of the file.</param>
public sealed record StockCount(IReadOnlyList<StockLine> Lines, IReadOnlyList<string> Notes)
{
    /// <summary>What was assumed or left out, and could change an order.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Stock or an open order, in single units. A product and location may have several lines, which add up.</summary>
/// <param name="Product">Null in a file with no product column.</param>
/// <param name="Location">Empty in a file with no location column.</param>
/// <param name="OnHand">
/// What can be sold. Null where the row does not say, as for an open order. Negative stock in a store is backordered.
/// </param>
/// <param name="OnOrder">What is still to come to the location.</param>
public sealed record StockLine(string? Product, string Location, double? OnHand, double OnOrder = 0, double Backorders = 0)
{
    /// <summary>When the units on order arrive; null if the file does not say.</summary>
    public DueDate? Due { get; init; }
}

/// <summary>A date, or a period's number as in sales with numbered periods. Exactly one is set.</summary>
public readonly record struct DueDate(DateOnly? Date, int? PeriodNumber);
