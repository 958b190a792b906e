using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Products;

/// <summary>One product's part of a sales file, as format version 1 kept it in the product's definition.</summary>
public sealed record UploadedSales(
    IReadOnlyList<string> Periods,
    int? PeriodsPerYear,
    IReadOnlyList<StoreSeries> Stores,
    ProductTerms Terms,
    SalesPatterns Patterns)
{
    /// <summary>
    /// The products of one file have the same periods and patterns. A missing update was an unknown period.
    /// </summary>
    internal Assortment Assortment() => new(
        FormattableString.Invariant($"version-1 {Periods[0]} {Periods.Count} {Patterns.Dispersion} {Patterns.SparseDrift}"),
        PeriodCalendar.Of(Periods, PeriodsPerYear)!,
        PeriodsPerYear,
        MissingIsZero: false);
}
