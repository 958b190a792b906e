using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>One policy and its certificate.</summary>
internal static class PolicyView
{
    /// <summary>Below this, a saving should not be taken at its word. It is under the lowest fill-rate target.</summary>
    private const double PoorFillRate = 0.45;

    public static void Show(Page page, Network network, PlanResult result, string period = "period")
    {
        page.Table(["location", "reorder point", "order up to", "demand", "mean stock", "fill rate"], Rows(network, result));
        page.Facts([.. Certificate(result, period)]);
    }

    /// <summary>How to read the tables. Said once, however many there are.</summary>
    public static void Explain(Page page, string period = "period")
    {
        page.Paragraph(
            "A store reorders when its position (on hand, plus on the way, less backorders) is at or below its reorder point, "
            + $"and brings it up to the other level. Positions are checked once a {period}, and demand and costs are for one {period}.");
        page.Paragraph(
            "* The warehouse's pair applies to the whole network: its own stock, plus what it has on order, plus every store's position. "
            + "Do not compare it with the warehouse's shelves alone; \"supplychain orders\" does the sum.");
    }

    private static IEnumerable<string[]> Rows(Network network, PlanResult result)
    {
        var (warehouse, report) = (result.Policy.Warehouse, result.Report);
        yield return ["warehouse *", Whole(warehouse.ReorderPoint), Whole(warehouse.OrderUpTo), None, Amount(report.Warehouse.OnHand), None];
        var levels = result.Policy.Stores.ToDictionary(store => store.Id);
        foreach (var (store, figures) in network.Stores.Zip(report.Stores))
        {
            yield return
            [
                store.Id, Whole(levels[store.Id].ReorderPoint), Whole(levels[store.Id].OrderUpTo),
                Amount(store.Demand.Mean), Amount(figures.OnHand), Percent(figures.FillRate),
            ];
        }
    }

    // The bound is exact, so all of the gap's error is the cost's.
    private static string GapError(PlanResult result) => result.LowerBound is > 0 and var bound ? $" ± {100 * result.Cost.HalfWidth95 / bound:0.00}%" : "";

    private static IEnumerable<(string, string)> Certificate(PlanResult result, string period)
    {
        yield return ("Cost", $"{WithError(result.Cost)} a {period}");
        yield return ("Fill rate", Percent(result.Report.FillRate));
        yield return ("Saving", $"{Percent(result.Saving)} on the textbook policy, which costs {Amount(result.Textbook.Cost.Mean)}");
        if (result.InForce is { } inForce)
            yield return ("In force", $"costs {Amount(inForce.Cost.Mean)}, which is {WithError(inForce.ExtraCost)} more");
        yield return ("Gap", result.LowerBound is null
            ? $"not known. {result.NoBoundReason}"
            : $"{Percent(result.Gap)}{GapError(result)}: no policy of any kind can cost less than {Amount(result.LowerBound)}");
        if (result.Report.FillRate < PoorFillRate)
            yield return ("Warning", "at these costs, running short is cheaper than keeping stock. If a shortage hurts more, raise backorderCost");
        if (result.Policy.Rationing == Rationing.ByNeed)
            yield return ("Rationing", "by need: these figures hold only if the warehouse ships by that rule");
    }
}
