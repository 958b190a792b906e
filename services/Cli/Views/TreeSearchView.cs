using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Planning;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>What a branch and bound proved, apart from what it only assumed.</summary>
internal static class TreeSearchView
{
    public static void Show(Page page, TreeSearchReport search)
    {
        page.Line();
        page.Heading(search.Finished ? "The tree search finished" : "The tree search ran out of time");
        page.Facts(
            ("Nodes bounded", Whole(search.Nodes)),
            ("Pruned by proof", Whole(search.PrunedByProof)),
            ("Pruned by heuristic", Whole(search.PrunedByHeuristic)),
            ("Policies simulated", Whole(search.Simulated)));
        page.Paragraph(search switch
        {
            { Finished: false } => "Not proven: some policies in the ranges were neither simulated nor pruned, so this is only the best so far.",
            { PrunedByHeuristic: > 0 } => "Not proven: the heuristic pruning assumes that each store keeps to its own cycle, and a rationed store can do better.",
            _ => "Proven, up to sampling error: no pairs within the ranges searched cost less.",
        });
        page.Paragraph(search.WarehouseRangeProven
            ? "Proven: no better policy has a warehouse pair outside its range. The stores' ranges are assumed to be wide enough."
            : "Assumed: the ranges searched are wide enough.");
    }
}
