using SupplyChain.Files;

namespace SupplyChain.Cli.Planning;

/// <summary>The outcome for every product of a sales file, in the file's order.</summary>
internal sealed record AssortmentPlan(IReadOnlyList<PlannedProduct> Products, IReadOnlyList<SkippedProduct> Skipped, double Seconds)
{
    public double Cost => Products.Sum(product => product.Plan.Result.Cost.Mean);

    public double TextbookCost => Products.Sum(product => product.Plan.Result.Textbook.Cost.Mean);

    public double Saving => TextbookCost > 0 ? 1 - Cost / TextbookCost : 0;

    /// <summary>Weighted by demand; null when there is none.</summary>
    public double? FillRate => Products.Sum(product => product.Demand) is > 0 and var demand
        ? Products.Sum(product => product.Demand * product.Plan.Result.Report.FillRate) / demand
        : null;

    /// <summary>Null unless every product has one.</summary>
    public double? LowerBound => Products.All(product => product.Plan.Result.LowerBound is not null)
        ? Products.Sum(product => product.Plan.Result.LowerBound)
        : null;

    public double? Gap => LowerBound is > 0 and var bound ? Math.Max(0, Cost / bound - 1) : null;
}

/// <param name="Notes">What the forecast found that a planner should know.</param>
internal sealed record PlannedProduct(ProductPlan Plan, IReadOnlyList<string> Notes, double Seconds)
{
    public double Demand => Plan.Network.Stores.Sum(store => store.Demand.Mean);
}
