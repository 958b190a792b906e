using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>Levels by period, and their certificate.</summary>
internal static class HorizonView
{
    private const int LocationsInTable = 6;

    public static void Show(Page page, Horizon horizon, HorizonResult result, string period)
    {
        foreach (var columns in Columns(horizon, result).Chunk(LocationsInTable))
        {
            var labels = horizon.Periods
                .Select((network, index) => new[] { Whole(index + 1), Amount(network.Stores.Sum(store => store.Demand.Mean)) })
                .Prepend(["opening stock", ""])
                .Concat([["constant", ""], ["fill rate", ""]]);
            page.Table(
                [period, "all demand", .. columns.Select(column => column.Name)],
                labels.Select((label, row) => (string[])[.. label, .. columns.Select(column => column.Cells[row])]));
        }
        page.Facts([.. Certificate(horizon, result, period)]);
        page.Line();
        page.Paragraph(
            "Each pair is a reorder point and an order-up-to level: a location whose position (on hand, plus on the way, less backorders) is at or below the first "
            + $"orders up to the second. Costs stop after {period} {Whole(horizon.Periods.Count)}, so the plan runs its stock down towards it, which is part of the saving. "
            + "For a product that goes on selling, plan well past the levels that you will use.");
        page.Paragraph("* The warehouse's pair applies to the whole network: its own stock, plus what it has on order, plus every store's position.");
    }

    private static IEnumerable<(string Name, string[] Cells)> Columns(Horizon horizon, HorizonResult result)
    {
        var constant = result.Constant.Policy;
        if (constant.HasWarehouse)
        {
            var pairs = result.Periods.Select(levels => Pair(levels.Warehouse));
            yield return ("warehouse *", [Whole(horizon.Opening.Warehouse), .. pairs, Pair(constant.Warehouse), None]);
        }
        foreach (var (i, store) in constant.Stores.Index())
        {
            yield return (store.Id,
            [
                Whole(horizon.Opening.Stores[i]),
                .. result.Periods.Select(levels => Pair(levels.Stores[i])),
                Pair(new Levels(store.ReorderPoint, store.OrderUpTo)),
                Percent(result.Report.Stores[i].FillRate),
            ]);
        }
    }

    private static string Pair(Levels? levels) => levels is var (reorderPoint, orderUpTo) ? $"{Whole(reorderPoint)} / {Whole(orderUpTo)}" : None;

    private static IEnumerable<(string, string)> Certificate(Horizon horizon, HorizonResult result, string period)
    {
        // A target is met on other random numbers than these, so a smaller miss is sampling error.
        const double Tolerance = 0.005;
        var (cost, length) = (result.Report.Cost, horizon.Periods.Count);
        yield return ("Cost", $"{WithError(cost)} a {period}, {Amount(cost.Mean * length)} over {Count(length, period)}");
        yield return ("Fill rate", Percent(result.Report.FillRate));
        var missed = horizon.Periods[0].Stores
            .Where((store, i) => result.Report.Stores[i].FillRate < store.Terms.FillRateTarget - Tolerance)
            .Count();
        var purchases = result.Report.CostSplit.Purchase;
        var constant = Amount(result.Constant.Cost.Mean - purchases) + (purchases > 0 ? " without purchases" : "");
        yield return ("Saving", missed > 0
            ? SavingText.NotComparable(Count(missed, "store"))
            : $"{Percent(result.Saving)} on the best constant levels found, which cost {constant}");
        yield return ("Gap", result.Bound.LowerBound is { } bound
            ? $"{Percent(result.Gap)}: from this stock, no policy of any kind can cost less than {Amount(bound)}"
            : $"not known. {result.Bound.NoBoundReason}");
        if (missed > 0)
            yield return ("Targets", $"missed in {Count(missed, "store")}: the opening stock runs out before orders can arrive");
        if (result.Rationing == Rationing.ByNeed)
            yield return ("Rationing", "by need: these figures hold only if the warehouse ships by that rule");
    }
}
