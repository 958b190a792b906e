namespace SupplyChain.Files.Stock;

/// <summary>Today's stock and open orders, as a file gave them.</summary>
/// <param name="Notes">What was understood of the file.</param>
public sealed record StockCount(IReadOnlyList<StockLine> Lines, IReadOnlyList<string> Notes);

/// <summary>One row of a stock file. A product and location may have several, which add up.</summary>
/// <param name="Product">Null in a file with no product column.</param>
/// <param name="OnHand">Null where the row does not say, as for an open order. Negative stock in a store is backordered.</param>
/// <param name="OnOrder">For the warehouse, ordered from the supplier; for a store, sent by the warehouse and not yet there.</param>
public sealed record StockLine(string? Product, string Location, double? OnHand, double OnOrder = 0, double Backorders = 0);
