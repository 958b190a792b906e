using SupplyChain.Files;
using SupplyChain.Files.Forecasts;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Cli.Planning;

/// <summary>The outcome for every product of a sales file, in the file's order.</summary>
internal sealed record AssortmentPlan(
    IReadOnlyList<PlannedProduct> Products, IReadOnlyList<SkippedProduct> Skipped, SupplierTotals Together, double Seconds)
{
    public PlanTotals Totals => Together.Totals;

    /// <summary>Which levels hold only with their days of review.</summary>
    public IEnumerable<string> Reviews(string period) =>
        ReviewNotes.Of(Products.Select(product => (product.Plan.Product, product.Plan.Network)), period);

    /// <summary>Weighted by demand; null when there is none.</summary>
    public double? FillRate => Products.Sum(product => product.Demand) is > 0 and var demand
        ? Products.Sum(product => product.Demand * product.Plan.Result.Report.FillRate) / demand
        : null;

    /// <summary>Null unless every product has one.</summary>
    public double? LowerBound => Totals.Unbounded == 0 ? Totals.LowerBound : null;

    public double? Gap => Totals.Unbounded == 0 ? Totals.Gap : null;
}

internal sealed record PlannedProduct(ProductPlan Plan, PolicyDecision Decision, ForecastNotes Forecast, double Seconds)
{
    /// <summary>Null if it names none.</summary>
    public string? Supplier { get; init; }

    public double Demand => Plan.Network.Stores.Sum(store => store.Demand.Mean);
}
