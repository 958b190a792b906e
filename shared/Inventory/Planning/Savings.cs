namespace SupplyChain.Inventory.Planning;

internal static class Savings
{
    /// <summary>Less than this share of a cost is only what rounding leaves when its purchases are taken out.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The share that is saved of a rival's cost without purchases.</summary>
    /// <param name="purchases">What both costs hold of them.</param>
    public static double Share(double cost, double rivalCost, double purchases) =>
        rivalCost - purchases > Rounding * purchases ? 1 - (cost - purchases) / (rivalCost - purchases) : 0;

    /// <summary>Cost over lower bound, less 1. Null without a bound, or with one of 0 under a cost above it.</summary>
    public static double? Gap(double cost, double? lowerBound) => lowerBound switch
    {
        > 0 and var bound => Math.Max(0, cost / bound - 1),
        not null when cost <= 0 => 0,
        _ => null,
    };
}
