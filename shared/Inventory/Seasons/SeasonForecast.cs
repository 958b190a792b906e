namespace SupplyChain.Inventory.Seasons;

/// <summary>The season's demand for both products: bivariate normal, with everything below 0 counted as 0.</summary>
public sealed record SeasonForecast(ProductPair Mean, ProductPair Sd, double Correlation)
{
    /// <summary>The same mean and correlation with a share of the variance.</summary>
    internal SeasonForecast WithVarianceShare(double share) => this with { Sd = Sd.Times(Math.Sqrt(share)) };

    /// <summary>The point of the normal that two independent standard normal scores stand for. It may be negative.</summary>
    internal ProductPair At(double first, double second) => new(
        Mean.Premium + Sd.Premium * first,
        Mean.Standard + Sd.Standard * (Correlation * first + Math.Sqrt(1 - Correlation * Correlation) * second));

    /// <summary>The forecast after independent signals. Their order does not change a single bit of it.</summary>
    internal SeasonForecast After(IReadOnlyList<Signal> signals)
    {
        var forecast = this;
        foreach (var grade in Grades.Both)
        {
            if (Pool(signals, grade) is var (estimate, sd))
                forecast = forecast.After(grade, estimate, sd);
        }
        return forecast;
    }

    /// <summary>One product's estimates as a single one, weighted by precision. Exact ones outweigh all others, and count equally.</summary>
    private static (double Estimate, double Sd)? Pool(IReadOnlyList<Signal> signals, Grade grade)
    {
        // Sorted, because a sum's rounding depends on the order of its terms.
        var estimates = Signal.Estimates(signals, grade).OrderBy(each => each.Sd).ThenBy(each => each.Estimate).ToList();
        if (estimates.Count == 0)
            return null;

        var best = estimates[0].Sd;
        var total = estimates.Sum(Weight);
        return (estimates.Sum(each => Weight(each) * each.Estimate) / total, best / Math.Sqrt(total));

        double Weight(DemandEstimate each) => each.Sd == best ? 1 : Math.Pow(best / each.Sd, 2);
    }

    /// <summary>The Kalman update, on deviations and the correlation, where rounding cannot make a variance negative.</summary>
    private SeasonForecast After(Grade grade, double estimate, double sd)
    {
        // Demand that was certain learns nothing from an estimate, but gives way to an exact count.
        if (Sd[grade] < 1e-9)
            return sd == 0 ? this with { Mean = Mean.With(grade, estimate) } : this;

        var other = grade.Other();
        var surpriseSd = double.Hypot(Sd[grade], sd);
        var explained = Sd[grade] / surpriseSd;
        var left = sd / surpriseSd;
        var otherLeft = double.Hypot(Math.Sqrt(1 - Correlation * Correlation), Correlation * left);
        var surprise = estimate - Mean[grade];
        return new SeasonForecast(
            Mean.With(grade, estimate - left * left * surprise).With(other, Mean[other] + Correlation * Sd[other] * explained * surprise / surpriseSd),
            Sd.With(grade, Sd[grade] * left).With(other, Sd[other] * otherLeft),
            otherLeft > 0 ? Math.Clamp(Correlation * left / otherLeft, -1, 1) + 0.0 : 0);
    }
}
