namespace SupplyChain.Files.Stock;

/// <summary>Today's stock and open orders, as a file gave them.</summary>
/// <param name="Notes">What was understood of the file.</param>
public sealed record StockCount(IReadOnlyList<StockLine> Lines, IReadOnlyList<string> Notes)
{
    /// <summary>What was assumed or left out, and could change an order.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>A single shop need not have the same name in both files, or any in its sales.</summary>
    /// <param name="stores">Those of all products' sales.</param>
    public StockCount AsOneShop(IEnumerable<string> stores, OrderOptions options)
    {
        var locations = Lines.Select(line => line.Location)
            .Where(name => !name.Equals(options.Warehouse, StringComparison.OrdinalIgnoreCase));
        if (stores.Distinct().Take(2).ToList() is not [var store] || locations.Distinct().Take(2).ToList() is not [var location])
            return this;
        if (location == store || location == "")
            return this;
        return this with
        {
            Lines = [.. Lines.Select(line => line.Location == location ? line with { Location = store } : line)],
            Notes =
            [
                .. Notes, $"The stock at \"{location}\" is taken to be that of the only store in the sales, \"{store}\".",
            ],
        };
    }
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
