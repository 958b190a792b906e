namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// How well lifts are foreseen. The squared relative error of a period is taken as that of a Poisson count, plus
/// <paramref name="Ordinary"/>, plus <paramref name="OfLift"/> times the lift's logarithm, if that is above 0.
/// </summary>
internal readonly record struct LiftNoise(double Ordinary, double OfLift)
{
    /// <summary>By weighted least squares on the squared residuals, drawn towards the usual noise.</summary>
    public static LiftNoise Of(IReadOnlyList<DriverRegression.Row> rows, ForecastOptions options)
    {
        const double Most = 0.5, UsualWorth = 3;
        var noise = new LiftNoise(0.1, options.UsualLiftNoise);
        var usual = noise.OfLift;
        var stores = Math.Max(1, rows.DistinctBy(row => row.Store).Count());
        for (var pass = 0; pass < 3; pass++)
        {
            // The sums of the normal equations, for x the log lift and y the squared residual beyond a Poisson's.
            double w = 1e-9, wx = 0, wxx = 0, wy = 0, wxy = 0;
            foreach (var row in rows)
            {
                var (x, expected) = (Math.Max(0, row.LogLift), noise.Variance(row));
                var y = Math.Min(row.Residual * row.Residual, 25 * expected) - 1 / row.Mean;
                var weight = row.Weight / (expected * expected) / Math.Sqrt(stores);
                (w, wx, wxx, wy, wxy) =
                    (w + weight, wx + weight * x, wxx + weight * x * x, wy + weight * y, wxy + weight * x * y);
            }
            var pull = UsualWorth / (usual * usual);
            var slope = Math.Clamp((wxy - wx * wy / w + pull * usual) / (wxx - wx * wx / w + pull), 0, Most);
            noise = new LiftNoise(Math.Max(0, (wy - slope * wx) / w), slope);
        }
        return noise;
    }

    /// <summary>The share of a period's error that it would have had without its lift.</summary>
    public double OrdinaryShare(DriverRegression.Row row) =>
        Math.Sqrt(Math.Min(1, (Math.Exp(row.LogLift) / row.Mean + Ordinary) / Variance(row)));

    private double Variance(DriverRegression.Row row) => 1 / row.Mean + Ordinary + OfLift * Math.Max(0, row.LogLift);
}
