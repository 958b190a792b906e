using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Files.Exports;

/// <summary>The table of policies: a row for each product and location.</summary>
public static class PolicySheet
{
    public static ExportSheet Of(IReadOnlyList<ProductPlan> plans) => new(
        "Policies",
        [
            "product", "location", "reorderPoint", "orderUpTo", "appliesTo", "meanDemand", "meanOnHand", "fillRate", "cost",
            "productCost", "productCostHalfWidth95", "productFillRate", "saving", "lowerBound", "gap",
            "maximumOrder", "topsUp", "standsAlone", .. HasReviews(plans) ? ["review"] : Array.Empty<string>(),
        ],
        HasReviews(plans) ? plans.SelectMany(RowsWithReviews) : plans.SelectMany(Rows),
        [.. StoreRule.NotAlone(plans.Select(plan => (plan.Product, plan.Result.WithPairs(plan.Network).Pairs)))])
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
            ["topsUp"] = "Tops up every period",
            ["standsAlone"] = "Fit for use alone",
            ["review"] = "Levels hold only if checked",
        },
    };

    private static bool HasReviews(IReadOnlyList<ProductPlan> plans) =>
        plans.SelectMany(Reviews).Any(review => review is not null);

    private static IEnumerable<string?> Reviews(ProductPlan plan) =>
        plan.Network.Stores.Select(store => store.Terms).Prepend(plan.Network.Warehouse)
            .Where(terms => !terms.IsAbsent)
            .Select(terms => ReviewNotes.RuleOf(terms));

    private static IEnumerable<SheetCell[]> RowsWithReviews(ProductPlan plan) =>
        Rows(plan).Zip(Reviews(plan), SheetCell[] (row, review) => [.. row, review]);

    // The product's own figures stand on its first row only, so that each column can be summed.
    private static IEnumerable<SheetCell[]> Rows(ProductPlan plan)
    {
        var result = plan.Result;
        SheetCell[] ofProduct =
        [
            result.Cost.Mean, result.Cost.HalfWidth95, result.Report.FillRate, result.Saving, result.LowerBound,
            result.Gap,
        ];
        return Locations(plan).Select(SheetCell[] (location, index) =>
            [plan.Product, .. location.Figures, .. index == 0 ? ofProduct : new SheetCell[ofProduct.Length], .. location.Meaning]);
    }

    private static IEnumerable<(SheetCell[] Figures, SheetCell[] Meaning)> Locations(ProductPlan plan)
    {
        var (policy, report) = (plan.Result.Policy, plan.Result.Report);
        if (policy.HasWarehouse)
        {
            yield return (
                Figures(report.Warehouse, policy.Warehouse, "echelon position", null),
                [policy.Warehouse.MaximumOrder, default, default]);
        }

        var levels = policy.Stores.ToDictionary(store => store.Id, store => store.ToLevels());
        foreach (var (store, figures, pair) in plan.Network.Stores.Zip(report.Stores, plan.Result.WithPairs(plan.Network).Pairs))
        {
            yield return (
                Figures(figures, levels[store.Id], "store position", store.Demand.Mean),
                [levels[store.Id].MaximumOrder, YesOrNo(pair.TopsUp), YesOrNo(pair.StandsAlone)]);
        }
    }

    private static SheetCell[] Figures(LocationReport figures, Levels levels, string appliesTo, double? demand) =>
        [
            figures.Id, levels.ReorderPoint, levels.OrderUpTo, appliesTo, demand, figures.OnHand, figures.FillRate,
            figures.CostSplit.Total,
        ];

    private static string YesOrNo(bool holds) => holds ? "yes" : "no";
}
