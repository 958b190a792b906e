using MathNet.Numerics.Distributions;

namespace SupplyChain.Inventory.Demand;

/// <summary>A normal distribution rounded to the nearest unit, with everything below 0 counted as 0.</summary>
public sealed class NormalDemand : DemandDistribution
{
    private const double DeviationsKept = 6.5;

    /// <param name="mean">From 0.</param>
    /// <param name="sd">From 0, which is constant demand.</param>
    public NormalDemand(double mean, double sd)
    {
        Mean = Require.InRange(mean, 0, Limits.Quantity, "mean");
        Sd = Require.InRange(sd, 0, Limits.Quantity, "sd");
        RequireTabulable();
    }

    public override double Mean { get; }

    public override double Sd { get; }

    internal override double Width => 2 * DeviationsKept * Sd + 2;

    private protected override DemandTable Tabulate()
    {
        if (Sd == 0)
            return DemandTable.Constant((int)Math.Round(Mean, MidpointRounding.AwayFromZero));

        var least = (int)Math.Max(0, Math.Floor(Mean - DeviationsKept * Sd));
        var probabilities = new double[(int)Math.Ceiling(Mean + DeviationsKept * Sd) - least + 1];
        var below = 0.0;
        for (var i = 0; i < probabilities.Length; i++)
        {
            var upTo = Math.Max(below, Normal.CDF(Mean, Sd, least + i + 0.5));
            probabilities[i] = upTo - below;
            below = upTo;
        }
        return DemandTable.FromWeights(least, probabilities);
    }
}
