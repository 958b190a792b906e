using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Products;

/// <summary>One product's part of a sales file, with all that is needed to forecast it as the whole file would.</summary>
/// <param name="Patterns">What was learned across the file's products.</param>
public sealed record UploadedSales(
    IReadOnlyList<string> Periods,
    int? PeriodsPerYear,
    IReadOnlyList<StoreSeries> Stores,
    ProductTerms Terms,
    SalesPatterns Patterns);

/// <summary>A store's sales in a form that JSON can hold.</summary>
/// <param name="Units">One value for each period; null is unknown.</param>
/// <param name="OutOfStock">The indices of the periods in which the shelf was empty.</param>
public sealed record StoreSeries(string Id, IReadOnlyList<double?> Units, IReadOnlyList<int> OutOfStock)
{
    public static StoreSeries Of(StoreSales sales) => new(
        sales.Id,
        [.. sales.Units.ToArray().Select(units => double.IsNaN(units) ? (double?)null : units)],
        [.. Enumerable.Range(0, sales.OutOfStock.Length).Where(period => sales.OutOfStock.Span[period])]);
}
