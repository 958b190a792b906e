namespace SupplyChain.Inventory.Forecasting;

/// <summary>What drivers do across products, which stands in where a product's own promotions are few.</summary>
/// <param name="FirstPeriod">The period that the <paramref name="Groups"/>' discounts start with.</param>
public sealed record DriverPatterns(string FirstPeriod, IReadOnlyList<GroupDiscounts> Groups)
{
    public IReadOnlyList<PooledEffect> Effects { get; init; } = [];

    /// <summary>The logarithm of the highest lift that a product has usually had.</summary>
    public double HighestLift { get; init; }
}

/// <param name="Mean">The rise in the logarithm of demand for each unit of the term.</param>
/// <param name="Deviation">How far a product's own is likely to be from that.</param>
/// <param name="Least">With <paramref name="Most"/>, the range that the term has usually had in a product.</param>
public sealed record PooledEffect(string Term, double Mean, double Deviation, double Least, double Most);

/// <summary>How far a group of rival products is below its regular prices in each period, past and planned.</summary>
/// <param name="Weight">The units that it sells a period.</param>
public sealed record GroupDiscounts(string? Group, double Weight, IReadOnlyList<double> Discounts);
