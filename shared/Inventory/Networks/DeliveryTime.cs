using MathNet.Numerics.Distributions;

namespace SupplyChain.Inventory.Networks;

/// <summary>All that <see cref="LocationTerms"/> says of a lead time, and the ways to it from days.</summary>
/// <param name="Periods">See <see cref="LocationTerms.LeadTime"/>.</param>
/// <param name="Part">See <see cref="LocationTerms.LeadTimePart"/>.</param>
/// <param name="Distribution">See <see cref="LocationTerms.LeadTimes"/>.</param>
public sealed record DeliveryTime(int Periods, double Part = 0, LeadTimeDistribution? Distribution = null)
{
    /// <summary>Months differ in length, so this much more or less than whole periods is taken as whole periods.</summary>
    private const double Slack = 0.03;

    private const int Quantiles = 400;

    /// <summary>A random lead time that is quoted as its mean, rounded.</summary>
    public static DeliveryTime Of(LeadTimeDistribution distribution) => new(Round(distribution.Mean), 0, distribution);

    /// <summary>
    /// From the days that past orders took, or from one fixed number of days. A warehouse ships at the start of a period,
    /// so its days are rounded up. A store's keep their mean: its orders all come at the same point of a period, and
    /// differ by whole periods.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// There are no days, or one is negative or past the longest lead time.
    /// </exception>
    public static DeliveryTime FromDays(IReadOnlyList<double> days, double daysInPeriod, bool isWarehouse)
    {
        Require.That(days.Count > 0, "leadTimeDays", "is missing.");
        var longest = (Limits.LeadTime - 1) * daysInPeriod;
        var inRange = days.Select(each => Require.InRange(each, 0, longest, "leadTimeDays"));
        double[] periods = [.. inRange.Select(each => Snapped(each / daysInPeriod)).Order()];
        var usualPart = periods[periods.Length / 2] % 1;
        int Whole(double each) => isWarehouse ? (int)Math.Ceiling(each) : Math.Max(0, Round(each - usualPart));
        var whole = Array.ConvertAll(periods, Whole);
        var part = isWarehouse ? 0 : Math.Round(Math.Clamp(periods.Average() - whole.Average(), 0, 1 - Slack), 3);
        var chances = Enumerable.Range(0, whole[^1] + 1).Select(lead => (double)whole.AsSpan().Count(lead) / whole.Length);
        var distribution = whole[0] == whole[^1] ? null : new LeadTimeDistribution([.. chances]);
        return new DeliveryTime(whole[whole.Length / 2], part < Slack ? 0 : part, distribution);
    }

    /// <summary>The same, from a mean and a deviation in days, shaped like a gamma distribution.</summary>
    /// <exception cref="InvalidInputException">A value is out of range; the exception names its field.</exception>
    public static DeliveryTime FromDays(double mean, double sd, double daysInPeriod, bool isWarehouse)
    {
        var longest = (Limits.LeadTime - 1) * daysInPeriod;
        LeadTimeDistribution.CheckSpread(Require.InRange(mean, 0, longest, "leadTimeDays"), sd, "leadTimeSdDays");
        if (sd <= mean / 1_000)
            return FromDays([mean], daysInPeriod, isWarehouse);
        double DaysAt(int quantile) => Gamma.InvCDF(mean * mean / (sd * sd), mean / (sd * sd), (quantile + 0.5) / Quantiles);
        var days = Enumerable.Range(0, Quantiles).Select(quantile => Math.Min(longest, Round(DaysAt(quantile))));
        return FromDays([.. days], daysInPeriod, isWarehouse);
    }

    public static DeliveryTime Of(LocationTerms terms) => new(terms.LeadTime, terms.LeadTimePart, terms.LeadTimes);

    public LocationTerms ApplyTo(LocationTerms terms) =>
        terms with { LeadTime = Periods, LeadTimePart = Part, LeadTimes = Distribution };

    private static double Snapped(double periods) => Math.Abs(periods - Round(periods)) < Slack ? Round(periods) : periods;

    private static int Round(double value) => (int)Math.Floor(value + 0.5);
}
