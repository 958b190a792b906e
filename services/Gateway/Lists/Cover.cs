namespace SupplyChain.Gateway.Lists;

internal static class Cover
{
    /// <summary>How long stock would last. Null where nothing is expected to sell.</summary>
    public static double? InWeeks(double? units, double? weeklyDemand) => weeklyDemand > 0 ? units / weeklyDemand : null;
}
