namespace SupplyChain.Inventory.Forecasting;

/// <summary>The factor that turns the variance which stock is planned for into that of a single period's band.</summary>
/// <param name="Next">For the next period.</param>
/// <param name="Growth">What each further period adds, as the level wanders.</param>
public sealed record BandScale(double Next, double Growth)
{
    /// <summary>The chance on each side of the band.</summary>
    internal const double Tail = 0.1;

    /// <summary>The band grows for this many periods. A level does not wander without end.</summary>
    private const int LongestGrowth = 52;

    internal static BandScale Usual { get; } = new(0.8, 0.04);

    internal double At(int ahead) => Next + Growth * (Math.Min(ahead, LongestGrowth) - 1);
}
