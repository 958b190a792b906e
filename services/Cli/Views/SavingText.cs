using SupplyChain.Inventory.Planning;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>A saving in words. One that comes with a missed fill-rate target is not given.</summary>
internal static class SavingText
{
    private const int MostNamed = 3;

    public static string OnTextbook(PlanTotals totals) =>
        $"{Percent(totals.Saving)} on the textbook policy, which costs {Amount(totals.TextbookCost - totals.Purchases)}"
        + (totals.Purchases > 0 ? $" without the {Amount(totals.Purchases)} of purchases that both have" : "");

    /// <summary>Follows a gap, which purchases make look small. Empty where there are none.</summary>
    /// <param name="totals">Of products that all have a lower bound.</param>
    public static string GapWithoutPurchases(PlanTotals totals)
    {
        var (cost, bound) = (totals.Cost - totals.Purchases, totals.LowerBound - totals.Purchases);
        return totals.Purchases > 0 && bound > 0
            ? $". Without purchases the gap is {Percent(Math.Max(0, cost / bound - 1))}"
            : "";
    }

    /// <param name="where">Such as "2 products".</param>
    public static string NotComparable(string where) => $"not comparable: fill-rate targets are missed in {where}";

    public static string NotComparable(IReadOnlyList<MissedTarget> missed)
    {
        var stores = missed.Take(MostNamed)
            .Select(one => $"{one.Store} ({Percent(one.FillRate)} for {Percent(one.Target)})");
        var others = missed.Count > MostNamed ? $" and {missed.Count - MostNamed} more" : "";
        return NotComparable(string.Join(", ", stores) + others);
    }
}
