using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>What a policy costs, by location and by cause.</summary>
internal static class SimulationView
{
    public static void Show(Page page, Network network, SimulationReport report)
    {
        page.Table(
            ["location", "cost", "fill rate", "mean stock", network.LostSales ? "units lost" : "backorders", "periods between orders"],
            report.Locations().Select(location => new[]
            {
                location.Id, Amount(location.CostSplit.Total), Percent(location.FillRate), Amount(location.OnHand),
                Amount(location.Backorders), Amount(location.Orders > 0 ? 1 / location.Orders : null),
            }));
        var split = report.CostSplit;
        var purchase = split.Purchase != 0 ? $", purchase {Amount(split.Purchase)}" : "";
        page.Facts(
            ("Cost", $"{WithError(report.Cost)} a period"),
            ("Of which", $"holding {Amount(split.Holding)}, shortage {Amount(split.Shortage)}, ordering {Amount(split.Ordering)}{purchase}"),
            ("Fill rate", Percent(report.FillRate)));
    }
}
