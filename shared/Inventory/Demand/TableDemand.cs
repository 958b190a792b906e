namespace SupplyChain.Inventory.Demand;

/// <summary>Demand given as the probabilities of 0, 1, 2, … units.</summary>
public sealed class TableDemand : DemandDistribution
{
    private const double SumTolerance = 1e-6;

    /// <param name="probabilities">Not negative, and summing to 1 within a millionth.</param>
    public TableDemand(IEnumerable<double> probabilities)
    {
        Probabilities = [.. probabilities];
        Require.That(
            Probabilities.Count <= Limits.DemandValues,
            "probabilities",
            $"has {Probabilities.Count:N0} entries; the limit is {Limits.DemandValues:N0}.");
        for (var units = 0; units < Probabilities.Count; units++)
        {
            if (Probabilities[units] is not (>= 0 and <= 1))
                throw new InvalidInputException($"probabilities[{units}]", $"must be from 0 to 1, but is {Probabilities[units]}.");
        }
        var sum = Probabilities.Sum();
        Require.That(Math.Abs(sum - 1) <= SumTolerance, "probabilities", $"must sum to 1, but sum to {sum:0.########}.");
    }

    public IReadOnlyList<double> Probabilities { get; }

    public override double Mean => Table.Mean;

    public override double Sd => Table.Sd;

    internal override double Width => Probabilities.Count;

    private protected override DemandTable Tabulate() => DemandTable.FromWeights(0, [.. Probabilities]);
}
