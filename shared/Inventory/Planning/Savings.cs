namespace SupplyChain.Inventory.Planning;

internal static class Savings
{
    /// <summary>Less than this share of a cost is only what rounding leaves when its purchases are taken out.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The share that is saved of a rival's cost without purchases.</summary>
    /// <param name="purchases">What both costs hold of them.</param>
    public static double Share(double cost, double rivalCost, double purchases) =>
        rivalCost - purchases > Rounding * purchases ? 1 - (cost - purchases) / (rivalCost - purchases) : 0;
}
