namespace SupplyChain.Inventory.Seasons;

/// <summary>An estimate of one product's demand over the whole season.</summary>
public sealed record DemandEstimate
{
    /// <param name="estimate">Units, from 0.</param>
    /// <param name="sd">The standard deviation of its error, from 0, which is an exact count.</param>
    public DemandEstimate(double estimate, double sd)
    {
        Estimate = SeasonRules.Demand(estimate, "estimate");
        Sd = SeasonRules.Demand(sd, "sd");
    }

    public double Estimate { get; }

    public double Sd { get; }
}
