namespace SupplyChain.Gateway.Lists;

internal static class Sums
{
    /// <summary>Null if none is known, where a plain sum would say 0.</summary>
    public static double? SumOfKnown(this IEnumerable<double?> figures) => figures.Aggregate((double?)null, Plus);

    public static double? Plus(this double? sum, double? figure) => sum + figure ?? sum ?? figure;
}
