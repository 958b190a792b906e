using MathNet.Numerics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// A period's demand for the band, at any volume and without a table. Each whole number is spread from a half below it to
/// a half above, so that a band can hold its share of small counts too.
/// </summary>
internal readonly record struct CountDistribution(double Mean, double Variance)
{
    /// <summary>Up to this mean, counts are summed one by one. Above it a gamma is as good.</summary>
    private const double SmallMean = 20;

    /// <summary>A figure far out in the tail is not summed up to.</summary>
    private const int MostCounts = 2_000;

    private bool IsCounted => Mean <= SmallMean && (Mean < 1 || Variance >= Mean);

    /// <summary>Never below 0.</summary>
    public double Quantile(double probability)
    {
        if (Mean <= 0 || !IsCounted)
            return DemandShape.Quantile(Mean, Variance, probability);
        var (count, below, chance) = (0, 0.0, ChanceOfZero());
        for (; below + chance < probability && count < MostCounts; count++)
            (below, chance) = (below + chance, Next(chance, count));

        // Nothing sells less than 0, so all of its chance stands at 0 itself.
        return count == 0 ? 0 : count - 0.5 + Math.Min(1, (probability - below) / chance);
    }

    /// <summary>
    /// Whether a figure is within the band that leaves this chance on each side. A zero counts by the part of its chance
    /// that is, since no band can leave some zeros out and hold the others.
    /// </summary>
    public double Holds(double units, double tail)
    {
        if (units > 0 || Mean <= 0 || !IsCounted)
            return units >= Quantile(tail) && units <= Quantile(1 - tail) ? 1 : 0;
        var zero = ChanceOfZero();
        return Math.Max(0, Math.Min(zero, 1 - tail) - tail) / zero;
    }

    /// <summary>A negative binomial's q, which is 0 for a Poisson.</summary>
    private double Excess => Math.Max(0, 1 - Mean / Variance);

    private double ChanceOfZero() =>
        Math.Exp(Excess > 1e-9 ? Mean * (1 - Excess) / Excess * SpecialFunctions.Log1p(-Excess) : -Mean);

    private double Next(double chance, int count) => chance * (Mean * (1 - Excess) + count * Excess) / (count + 1);
}
