using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Demand;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Chooses the distribution that has a given mean and variance.</summary>
internal static class DemandShape
{
    /// <summary>A variance within this factor of the mean is not told apart from a Poisson's.</summary>
    private const double PoissonTolerance = 1.05;

    /// <summary>Rounding a normal, and cutting it at 0, hardly moves a mean that is this many deviations above 0.</summary>
    private const double NormalClearance = 3;

    /// <summary>What rounding to whole units adds to a normal's variance.</summary>
    private const double RoundingVariance = 1.0 / 12;

    public static DemandDistribution For(double mean, double variance)
    {
        Require.That(mean <= Limits.Quantity, "", $"A store's demand is more than {Limits.Quantity:N0} units a period. Count in larger units, such as cases.");
        mean = Tidy(mean);
        if (mean > 0 && variance > mean * PoissonTolerance)
            return new NegativeBinomialDemand(mean, Tidy(Math.Sqrt(variance)));

        var sd = Math.Sqrt(variance);
        var steady = mean >= 1 && variance < mean / PoissonTolerance && mean >= NormalClearance * sd;
        // A normal that is narrower than this would round a mean of 2.4 to 2 in every period.
        var fraction = Math.Abs(mean - Math.Round(mean));
        return steady
            ? new NormalDemand(mean, Tidy(Math.Max(Math.Sqrt(Math.Max(0, variance - RoundingVariance)), Math.Min(0.4, 4 * fraction))))
            : new PoissonDemand(mean);
    }

    /// <summary>Close to the distribution's quantile, at any volume, without a table: that of a gamma by Wilson and Hilferty (1931).</summary>
    public static double Quantile(double mean, double variance, double probability)
    {
        if (mean <= 0)
            return 0;
        var c = variance / (9 * mean * mean);
        return mean * Math.Pow(Math.Max(0, 1 - c + Normal.InvCDF(0, 1, probability) * Math.Sqrt(c)), 3);
    }

    /// <summary>People read these networks, and no forecast is good to more digits.</summary>
    private static double Tidy(double value) => Math.Round(value, value < 1 ? 5 : 3);
}
