namespace SupplyChain.Inventory.Demand;

/// <summary>One store's demand in one period: a whole number of units, independent from period to period.</summary>
public abstract class DemandDistribution
{
    private DemandTable? table;

    private protected DemandDistribution()
    {
    }

    /// <summary>The mean as it was given. Rounding a normal to whole, non-negative units moves the true mean.</summary>
    public abstract double Mean { get; }

    /// <summary>The standard deviation as it was given.</summary>
    public abstract double Sd { get; }

    /// <summary>The probabilities that bounds and simulation both work from, so that they describe the same demand.</summary>
    internal DemandTable Table => table ??= Tabulate();

    /// <summary>About how many values <see cref="Table"/> holds, known without building it.</summary>
    internal abstract double Width { get; }

    private protected abstract DemandTable Tabulate();

    private protected void RequireTabulable() => Require.That(
        Width <= Limits.DemandValues,
        "sd",
        $"{Sd} spreads demand over more than {Limits.DemandValues:N0} values. Count in larger units, such as cases.");
}
