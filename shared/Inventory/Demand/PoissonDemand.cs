namespace SupplyChain.Inventory.Demand;

/// <summary>Poisson demand: the variance equals the mean.</summary>
/// <param name="mean">From 0, which is no demand.</param>
public sealed class PoissonDemand(double mean) : DemandDistribution
{
    public override double Mean { get; } = Require.InRange(mean, 0, Limits.Quantity, "mean");

    public override double Sd => Math.Sqrt(Mean);

    internal override double Width => 14 * Sd + 15;

    private protected override DemandTable Tabulate() => DemandTable.FromRatios((int)Mean, units => Mean / (units + 1));
}
