using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Contracts.History;

/// <summary>One product's sales by store and period, in a form that JSON can hold.</summary>
public sealed record SalesTable(IReadOnlyList<string> Periods, int? PeriodsPerYear, IReadOnlyList<StoreSeries> Stores)
{
    public static SalesTable Of(SalesHistory history, ProductSales product) =>
        new(history.Periods, history.PeriodsPerYear, [.. product.Stores.Select(StoreSeries.Of)]);
}

/// <param name="Units">One value for each period; null is unknown.</param>
/// <param name="OutOfStock">The indices of the periods in which the shelf was empty.</param>
public sealed record StoreSeries(string Id, IReadOnlyList<double?> Units, IReadOnlyList<int> OutOfStock)
{
    public static StoreSeries Of(StoreSales sales) => new(
        sales.Id,
        [.. sales.Units.ToArray().Select(units => double.IsNaN(units) ? (double?)null : units)],
        [.. Enumerable.Range(0, sales.OutOfStock.Length).Where(period => sales.OutOfStock.Span[period])]);

    public StoreSales ToSales()
    {
        var marks = new bool[Units.Count];
        foreach (var period in OutOfStock)
            marks[period] = true;
        return new StoreSales(Id, Units.Select(units => units ?? double.NaN).ToArray(), marks);
    }
}
