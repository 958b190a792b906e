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

    private const string NotAlone = "not for use alone";

    public static void Show(Page page, Network network, PlanResult result, string period = "period")
    {
        page.Table(
            ["location", "reorder point", "order up to", "demand", "mean stock", "fill rate", "in short"],
            Rows(network, result, period));
        page.Facts([.. Certificate(result, result.MissedTargets(network), period)]);
    }

    /// <summary>How to read the tables. Said once, however many there are.</summary>
    public static void Explain(Page page, IReadOnlyList<PlanResult> results, string period = "period")
    {
        page.Paragraph(
            "A store reorders when its position (on hand, plus on the way, less backorders) is at or below its reorder point, "
            + $"and brings it up to the other level. Positions are checked once a {period}, and demand and costs are for one {period}.");
        if (results.Any(result => !result.Policy.HasWarehouse))
            page.Paragraph("Where there is no warehouse, each store orders straight from a supplier that always delivers.");
        if (results.Any(result => result.Policy.HasWarehouse))
        {
            page.Paragraph(
                "* The warehouse's pair applies to the whole network: its own stock, plus what it has on order, plus "
                + "every store's position. "
                + "Do not compare it with the warehouse's shelves alone; \"supplychain orders\" does the sum.");
        }
        if (results.SelectMany(result => result.Pairs).Any(pair => !pair.StandsAlone))
        {
            page.Paragraph(
                $"\"{NotAlone}\": the pair is right only beside a warehouse that orders as planned, and often ships "
                + "less than is asked for. "
                + "As a min/max rule with a warehouse that always delivers, it costs over 5% more than it needs to.");
        }
    }

    private static IEnumerable<string[]> Rows(Network network, PlanResult result, string period)
    {
        var (warehouse, report) = (result.Policy.Warehouse, result.Report);
        if (network.HasWarehouse)
        {
            yield return
            [
                "warehouse *", Whole(warehouse.ReorderPoint), Whole(warehouse.OrderUpTo),
                None, Amount(report.Warehouse.OnHand), None, InShort(warehouse, null, period),
            ];
        }
        var levels = result.Policy.Stores.ToDictionary(store => store.Id, store => store.ToLevels());
        foreach (var (store, figures, pair) in network.Stores.Zip(report.Stores, result.Pairs))
        {
            yield return
            [
                store.Id, Whole(levels[store.Id].ReorderPoint), Whole(levels[store.Id].OrderUpTo),
                Amount(store.Demand.Mean), Amount(figures.OnHand), Percent(figures.FillRate),
                InShort(levels[store.Id], pair, period),
            ];
        }
    }

    private static string InShort(Levels levels, StorePair? pair, string period)
    {
        string?[] parts =
        [
            pair?.TopsUp == true ? $"top up to {Whole(levels.OrderUpTo)} every {period}" : null,
            levels.MaximumOrder is { } cap ? $"at most {Whole(cap)} an order" : null,
            pair?.StandsAlone == false ? NotAlone : null,
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    // The bound is exact, so all of the gap's error is the cost's.
    private static string GapError(PlanResult result) => result.LowerBound is > 0 and var bound ? $" ± {100 * result.Cost.HalfWidth95 / bound:0.00}%" : "";

    private static IEnumerable<(string, string)> Certificate(
        PlanResult result, IReadOnlyList<MissedTarget> missed, string period)
    {
        yield return ("Cost", $"{WithError(result.Cost)} a {period}");
        yield return ("Fill rate", Percent(result.Report.FillRate));
        yield return (
            "Saving",
            missed.Count > 0 ? SavingText.NotComparable(missed) : SavingText.OnTextbook(PlanTotals.Of([result])));
        if (result.InForce is { } inForce)
            yield return ("In force", $"costs {Amount(inForce.Cost.Mean)}, which is {WithError(inForce.ExtraCost)} more");
        yield return ("Gap", result.LowerBound is null
            ? $"not known. {result.NoBoundReason}"
            : $"{Percent(result.Gap)}{GapError(result)}: no policy of any kind can cost less than "
                + $"{Amount(result.LowerBound)}{SavingText.GapWithoutPurchases(PlanTotals.Of([result]))}");
        if (result.Report.FillRate < PoorFillRate)
            yield return ("Warning", "at these costs, running short is cheaper than keeping stock. If a shortage hurts more, raise backorderCost");
        if (result.Policy.Rationing != Rationing.Proportional)
        {
            var rule = result.Policy.Rationing == Rationing.ByNeed ? "by need" : "marginal";
            yield return ("Rationing", $"{rule}: these figures hold only if the warehouse ships by that rule");
        }
    }
}
