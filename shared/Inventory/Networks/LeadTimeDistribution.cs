using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace SupplyChain.Inventory.Networks;

/// <summary>
/// A lead time that each order draws anew. Orders do not overtake: one arrives at the later of its own draw and the
/// arrival of the order before.
/// </summary>
public sealed record LeadTimeDistribution
{
    private const string Field = "leadTimeProbabilities";
    private const double SumTolerance = 1e-3;

    /// <summary>What is cut from either end of a distribution that is given by its spread.</summary>
    private const double NegligibleTail = 1e-5;

    private readonly double sum;

    /// <summary>A draw is one period longer for each of these that 31 random bits reach.</summary>
    private readonly int[] thresholds;

    /// <param name="probabilities">Of a lead time of 0, 1, 2, … periods.</param>
    /// <exception cref="InvalidInputException">One is out of range, or they do not add up to 1.</exception>
    public LeadTimeDistribution(IReadOnlyList<double> probabilities)
    {
        Require.That(
            probabilities.Count <= Limits.LeadTime + 1,
            Field,
            $"lists {probabilities.Count:N0} lead times; the longest may be {Limits.LeadTime} periods.");
        double[] given =
            [.. probabilities.Select((chance, periods) => Require.InRange(chance, 0, 1, $"{Field}[{periods}]"))];
        sum = given.Sum();
        Require.That(
            Math.Abs(sum - 1) <= SumTolerance,
            Field,
            $"must add up to 1, but add up to {sum:0.####}. They are the chances of a lead time of 0, 1, 2, … periods.");
        Probabilities = given;
        Shortest = Array.FindIndex(given, chance => chance > 0);
        Longest = Array.FindLastIndex(given, chance => chance > 0);
        Mean = given.Select((chance, periods) => chance * periods).Sum() / sum;
        Variance = given.Select((chance, periods) => chance * Math.Pow(periods - Mean, 2)).Sum() / sum;
        var soFar = 0.0;
        var cumulative = given[Shortest..Longest].Select(chance => (soFar += chance) / sum);
        thresholds = [.. cumulative.Select(chance => (int)Math.Min(int.MaxValue, chance * (1L << 31)))];
    }

    /// <summary>Of a lead time of 0, 1, 2, … periods.</summary>
    public IReadOnlyList<double> Probabilities { get; }

    internal int Shortest { get; }

    internal int Longest { get; }

    internal double Mean { get; }

    internal double Variance { get; }

    /// <summary>
    /// Whole periods with this mean and deviation, shaped like a gamma distribution: seldom very early, sometimes very late.
    /// Below a deviation of half a period, an order is at most one period early or late.
    /// </summary>
    /// <exception cref="InvalidInputException">A value is out of range; the exception names its field.</exception>
    public static LeadTimeDistribution FromSpread(int mean, double sd)
    {
        Require.InRange(mean, 0, Limits.LeadTime, "leadTime");
        CheckSpread(mean, sd, "leadTimeSd");
        if (sd == 0)
            return new([.. new double[mean], 1]);
        if (sd < 0.5)
            return new([.. new double[mean - 1], sd * sd / 2, 1 - sd * sd, sd * sd / 2]);

        // Rounding to whole periods adds to the spread, so the gamma's own is bisected.
        var (low, high) = (0.0, 2 * sd);
        for (var halving = 0; halving < 24; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = RoundedGamma(mean, middle).Variance < sd * sd ? (middle, high) : (low, middle);
        }

        return RoundedGamma(mean, high);
    }

    public bool Equals(LeadTimeDistribution? other) => other is not null && Probabilities.SequenceEqual(other.Probabilities);

    public override int GetHashCode() => Mean.GetHashCode();

    internal static void CheckSpread(double mean, double sd, string field)
    {
        Require.InRange(sd, 0, Limits.LeadTime, field);
        Require.That(
            sd <= 2 * mean,
            field,
            $"must be at most twice the lead time of {mean:0.##}, which is its mean, but is {sd}. Give {Field} instead.");
    }

    internal double ChanceOf(int periods) => Probabilities[periods] / sum;

    /// <summary>A lead time for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vector<int> Draw(Vector<uint> bits)
    {
        var (uniform, periods) = (Vector.AsVectorInt32(bits >> 1), new Vector<int>(Shortest));
        foreach (var threshold in thresholds)
            periods -= Vector.GreaterThanOrEqual(uniform, new Vector<int>(threshold));
        return periods;
    }

    /// <summary>Rounds up or down at random, which keeps the mean: each chance is a bend in E(X − k)⁺.</summary>
    private static LeadTimeDistribution RoundedGamma(double mean, double sd)
    {
        var shape = Math.Min(1e6, mean * mean / (sd * sd));
        var rate = shape / mean;
        double Beyond(int k) => k <= 0
            ? mean - k
            : mean * (1 - Gamma.CDF(shape + 1, rate, k)) - k * (1 - Gamma.CDF(shape, rate, k));

        List<double> chances = [];
        var left = 1.0;
        while (left > NegligibleTail && chances.Count < Limits.LeadTime)
        {
            var chance = Beyond(chances.Count - 1) - 2 * Beyond(chances.Count) + Beyond(chances.Count + 1);
            left -= chance;
            chances.Add(chance < NegligibleTail / 10 ? 0 : Math.Round(Math.Min(1, chance), 7));
        }

        return new(left > NegligibleTail ? [.. chances, left] : chances);
    }
}
