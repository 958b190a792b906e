namespace SupplyChain.Files.Exports;

/// <summary>The table of policies: a row for each product and location.</summary>
public static class PolicySheet
{
    public static ExportSheet Of(IReadOnlyList<ProductPlan> plans) => new(
        "Policies",
        [
            "product", "location", "reorderPoint", "orderUpTo", "appliesTo", "meanDemand", "meanOnHand", "fillRate", "cost",
            "productCost", "productCostHalfWidth95", "productFillRate", "saving", "lowerBound", "gap",
        ],
        plans.SelectMany(Rows))
    {
        Words = new Dictionary<string, string>
        {
            ["appliesTo"] = "Levels apply to",
            ["meanDemand"] = "Average demand a period",
            ["meanOnHand"] = "Average stock on hand",
            ["cost"] = "Cost a period",
            ["productCost"] = "Product's cost a period",
            ["productCostHalfWidth95"] = "Margin of error of that cost (95%)",
            ["productFillRate"] = "Product's fill rate",
            ["saving"] = "Share saved against the textbook",
            ["lowerBound"] = "Lower bound on cost",
            ["gap"] = "Gap to the lower bound",
        },
    };

    // The product's own figures stand on its first row only, so that each column can be summed.
    private static IEnumerable<SheetCell[]> Rows(ProductPlan plan)
    {
        var (result, report) = (plan.Result, plan.Result.Report);
        yield return
        [
            plan.Product, report.Warehouse.Id, result.Policy.Warehouse.ReorderPoint, result.Policy.Warehouse.OrderUpTo, "echelon position",
            default, report.Warehouse.OnHand, default, report.Warehouse.CostSplit.Total,
            result.Cost.Mean, result.Cost.HalfWidth95, report.FillRate, result.Saving, result.LowerBound, result.Gap,
        ];

        var levels = result.Policy.Stores.ToDictionary(store => store.Id);
        foreach (var (store, figures) in plan.Network.Stores.Zip(report.Stores))
        {
            yield return
            [
                plan.Product, store.Id, levels[store.Id].ReorderPoint, levels[store.Id].OrderUpTo, "store position",
                store.Demand.Mean, figures.OnHand, figures.FillRate, figures.CostSplit.Total,
                default, default, default, default, default, default,
            ];
        }
    }
}
