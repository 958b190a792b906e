using MathNet.Numerics.Integration;

namespace SupplyChain.Inventory.Seasons;

/// <summary>Two standard normal variables X and Y with any correlation, -1 and 1 included. Probabilities are good to 1e-8.</summary>
internal sealed class BivariateNormal
{
    private const double Mild = 0.7;

    private static readonly GaussLegendreRule Rule = new(0, 1, 6);

    private readonly double correlation;
    private readonly double halfGap;
    private readonly (double Sine, double Scale, double Weight)[] nodes;

    public BivariateNormal(double correlation)
    {
        this.correlation = Math.Clamp(correlation, -1, 1);
        // Never quite 0, so that a tie divides to 0 and not to NaN.
        halfGap = Math.Max(1e-100, Math.Sqrt((1 - Math.Abs(this.correlation)) / 2));
        var angle = Math.Asin(Math.Abs(correlation) <= Mild ? correlation : -halfGap);
        nodes = [.. Rule.Abscissas.Zip(Rule.Weights, (share, weight) =>
            (Math.Sin(share * angle), 1 / Math.Pow(Math.Cos(share * angle), 2), weight * angle / Math.Tau))];
    }

    /// <summary>P(X &lt;= x and Y &lt;= y).</summary>
    public double Below(double x, double y) => correlation switch
    {
        _ when Math.Min(x, y) < -Gaussian.Reach => 0,
        > Mild => StronglyCorrelated(x, y),
        < -Mild => Gaussian.Below(x) - StronglyCorrelated(x, -y),
        _ => MildlyCorrelated(x, y),
    };

    /// <summary>The expectation of x - X over the same event, after Rosenbaum (1961).</summary>
    public double Shortfall(double x, double y)
    {
        var conditionalSd = 2 * halfGap * Math.Sqrt(1 - halfGap * halfGap);
        return x * Below(x, y)
            + Gaussian.Density(x) * Gaussian.Below((y - correlation * x) / conditionalSd)
            + correlation * Gaussian.Density(y) * Gaussian.Below((x - correlation * y) / conditionalSd);
    }

    // X - Y tells which of the two limits binds, and is only mildly correlated with either variable.
    private double StronglyCorrelated(double x, double y)
    {
        var split = (x - y) / (2 * halfGap);
        return MildlyCorrelated(x, -split) + MildlyCorrelated(y, split);
    }

    // Sheppard's integral over the angle whose sine is the correlation, as in Drezner and Wesolowsky (1990).
    private double MildlyCorrelated(double x, double y)
    {
        var probability = Gaussian.Below(x) * Gaussian.Below(y);
        var squares = (x * x + y * y) / 2;
        if (squares > Gaussian.Reach * Gaussian.Reach / 2)
            return probability;
        foreach (var (sine, scale, weight) in nodes)
            probability += weight * Math.Exp((sine * x * y - squares) * scale);
        return probability;
    }
}
