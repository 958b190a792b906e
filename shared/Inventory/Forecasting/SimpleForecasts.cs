namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Several simple forecasts of one store's level, without the season, as each stood at every recent period.
/// None is right for every product; <see cref="Blend"/> weighs them by their record.
/// </summary>
internal sealed class SimpleForecasts
{
    /// <summary>Four averages with ever longer memories, the store's share of the product's recent sales, and a trend line.</summary>
    public const int Count = 6;

    public const int Shared = 4, Trend = 5;

    /// <summary>The trend line is read this far past the last period: the middle of what the blend is judged on.</summary>
    public const double TrendLead = (Blend.Horizon + 1) / 2.0;

    private static readonly double[] Retention = [.. new[] { 1.0, 4.0, 12.0, 52.0 }.Select(Weights.Retention)];
    private static readonly double TrendRetention = Weights.Retention(12.0);
    private const int ShareMemory = 2;

    private readonly double[] levels;
    private readonly int firstOrigin;

    /// <param name="momentum">By origin, the product's recent level over its level in the longer memory.</param>
    public SimpleForecasts(double[] demand, double[] season, int firstOrigin, double[]? momentum)
    {
        this.firstOrigin = firstOrigin;
        levels = new double[(demand.Length - firstOrigin + 1) * Count];
        Span<double> units = stackalloc double[Retention.Length], exposure = stackalloc double[Retention.Length];
        var line = new TrendLine();
        var seen = false;
        for (var origin = 0; origin <= demand.Length; origin++)
        {
            if (origin >= firstOrigin)
            {
                var row = levels.AsSpan((origin - firstOrigin) * Count, Count);
                row.Fill(double.NaN);
                if (seen)
                {
                    for (var i = 0; i < Retention.Length; i++)
                        row[i] = units[i] / exposure[i];
                    row[Shared] = row[ShareMemory] * (momentum?[origin] ?? 1);
                    (row[Trend], Slope) = line.At(TrendLead);
                }
            }
            if (origin == demand.Length || double.IsNaN(demand[origin]))
                continue;
            seen = true;
            for (var i = 0; i < Retention.Length; i++)
                (units[i], exposure[i]) = (Retention[i] * units[i] + demand[origin], Retention[i] * exposure[i] + season[origin]);
            line.Add(demand[origin] / season[origin], season[origin], TrendRetention);
        }
    }

    /// <summary>The trend line's latest rise a period.</summary>
    public double Slope { get; }

    /// <summary>The levels forecast from the periods before <paramref name="origin"/>; NaN if none of them is known.</summary>
    public ReadOnlySpan<double> At(int origin) => levels.AsSpan((origin - firstOrigin) * Count, Count);

    /// <summary>By origin, all stores' recent level over their level in the memory that their shares are taken from.</summary>
    public static double[] Momentum(IReadOnlyList<double[]> stores, double[] season, int firstOrigin)
    {
        var sums = new (double Recent, double Longer)[season.Length + 1];
        foreach (var store in stores)
        {
            var own = new SimpleForecasts(store, season, firstOrigin, null);
            for (var origin = firstOrigin; origin <= season.Length; origin++)
            {
                if (own.At(origin) is var row && row[0] >= 0)
                    sums[origin] = (sums[origin].Recent + (row[0] + row[1]) / 2, sums[origin].Longer + row[ShareMemory]);
            }
        }
        return [.. sums.Select(sum => sum.Longer > 0 ? sum.Recent / sum.Longer : 1)];
    }
}

internal static class Weights
{
    public static double Retention(double halfLife) => Math.Pow(0.5, 1 / halfLife);
}
