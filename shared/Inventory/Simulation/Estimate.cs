namespace SupplyChain.Inventory.Simulation;

/// <summary>A simulated mean, and the half-width of its 95% confidence interval.</summary>
public readonly record struct Estimate(double Mean, double HalfWidth95)
{
    /// <summary>Of what the first runs cost beyond the second, which had the same demand.</summary>
    internal static Estimate OfDifference(ReadOnlySpan<double> runs, ReadOnlySpan<double> beyond)
    {
        Span<double> differences = stackalloc double[runs.Length];
        for (var run = 0; run < runs.Length; run++)
            differences[run] = runs[run] - beyond[run];
        return Of(differences);
    }

    /// <summary>Of estimates whose errors are independent.</summary>
    internal static Estimate Sum(IEnumerable<Estimate> parts) => parts.Aggregate(
        default(Estimate), (sum, part) => new(sum.Mean + part.Mean, double.Hypot(sum.HalfWidth95, part.HalfWidth95)));

    /// <summary>Of estimates that may all err the same way, as those on the same random numbers do.</summary>
    internal static Estimate SumInStep(IEnumerable<Estimate> parts) => parts.Aggregate(
        default(Estimate), (sum, part) => new(sum.Mean + part.Mean, sum.HalfWidth95 + part.HalfWidth95));

    /// <summary>From two or more independent runs, by Student's t.</summary>
    internal static Estimate Of(ReadOnlySpan<double> runs)
    {
        double mean = 0, squares = 0;
        foreach (var run in runs)
            mean += run;
        mean /= runs.Length;
        foreach (var run in runs)
            squares += (run - mean) * (run - mean);

        // The first terms of the t quantile's series in 1/df (Abramowitz and Stegun, 26.7.5).
        var freedom = runs.Length - 1.0;
        var quantile = 1.95996 + (2.37227 + 2.82250 / freedom) / freedom;
        return new Estimate(mean, quantile * Math.Sqrt(squares / freedom / runs.Length));
    }
}
