namespace SupplyChain.Inventory.Forecasting;

internal static class Fading
{
    /// <summary>The share of its weight that a figure keeps from one period to the next.</summary>
    public static double Retention(double halfLife) => Math.Pow(0.5, 1 / halfLife);
}
