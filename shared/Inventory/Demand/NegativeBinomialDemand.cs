namespace SupplyChain.Inventory.Demand;

/// <summary>Demand that varies more than a Poisson's: lumpy, with many zeros when the mean is small.</summary>
public sealed class NegativeBinomialDemand : DemandDistribution
{
    /// <param name="mean">Above 0.</param>
    /// <param name="sd">Above the square root of the mean.</param>
    public NegativeBinomialDemand(double mean, double sd)
    {
        Mean = Require.InRange(mean, 0, Limits.Quantity, "mean");
        Sd = Require.InRange(sd, 0, Limits.Quantity, "sd");
        Require.That(mean > 0, "mean", "must be above 0 for a negative binomial. For no demand, use \"poisson\" with mean 0.");
        Require.That(
            sd * sd > mean,
            "sd",
            $"must be above the square root of the mean ({Math.Sqrt(mean):0.###}) for a negative binomial, but is {sd}. For steadier demand, use \"poisson\" or \"normal\".");
        RequireTabulable();
    }

    public override double Mean { get; }

    public override double Sd { get; }

    internal override double Width => Math.Min(Mean, 7 * Sd) + 7 * Sd + 25 * Sd * Sd / Mean;

    private protected override DemandTable Tabulate()
    {
        // Failures before the r-th success, each trial succeeding with probability p.
        var p = Mean / (Sd * Sd);
        var rTimesFailure = Mean * p;
        var mode = (int)Math.Max(0, Mean - (1 - p) / p);
        return DemandTable.FromRatios(mode, units => (units * (1 - p) + rTimesFailure) / (units + 1));
    }
}
