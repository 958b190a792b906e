namespace SupplyChain.Inventory.Forecasting;

/// <summary>One period's sales, beside the mean and variance that were stated for it.</summary>
internal readonly record struct Report(double Units, double Mean, double Variance);

/// <summary>Demand against what was stated: the ratio of the means, and that of the variances per unit of mean.</summary>
internal readonly record struct LevelChange(double Ratio, double Dispersion);

/// <summary>Finds lasting changes of level with cumulative sums of log-likelihood ratios (Page, 1954), one for each of several sizes of change.</summary>
internal static class ChangeDetector
{
    /// <summary>Noise alone reaches this much evidence about once in e to this power periods.</summary>
    private const double Alarm = 9;

    /// <summary>No period counts for more than this share of an alarm, so one or two outliers raise none.</summary>
    private const double MostFromOnePeriod = 0.36;

    /// <summary>How many periods the stated spread is worth beside the one seen since a change.</summary>
    private const double StatedSpreadWorth = 6;

    private static readonly double[] Ratios = [0.1, 0.5, 0.75, 0.9, 0.97, 1.03, 1.1, 1.3, 2, 4];

    /// <summary>The level since the last change; null if the stated one holds, or holds again.</summary>
    /// <param name="tests">How many series are watched, since each is another chance of a false alarm.</param>
    public static LevelChange? Change(Report[] reports, int tests)
    {
        var alarm = Alarm + Math.Log(tests);
        var stated = new LevelChange(1, 1);
        // Each sum keeps the level at which it began: the running one absorbs the very change that the sum is looking for.
        var sums = Enumerable.Repeat((Evidence: 0.0, Start: 0, Level: stated), Ratios.Length).ToArray();
        Stretch? current = null;
        reports = WithoutOutliers(reports);
        for (var period = 0; period < reports.Length; period++)
        {
            current = current?.With(reports[period]);
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i].Evidence += Math.Min(MostFromOnePeriod * alarm, Evidence(reports[period], sums[i].Level, Ratios[i]));
                if (sums[i].Evidence <= 0)
                    sums[i] = (0, period + 1, current?.Change ?? stated);
            }
            if (sums.MaxBy(sum => sum.Evidence) is var strongest && strongest.Evidence >= alarm)
            {
                current = LikeliestStretch(reports.AsSpan(strongest.Start..(period + 1)), strongest.Level);
                Array.Fill(sums, (0, period + 1, current.Value.Change));
            }
        }
        return current is { DiffersFromStated: true } stretch ? stretch.Change : null;
    }

    /// <summary>Cuts down a figure that towers over all but one of those around it, so that it cannot carry a new level away.</summary>
    private static Report[] WithoutOutliers(Report[] reports)
    {
        const int Around = 13, Deviations = 6;
        static double Ceiling(Report report, double ratio) => ratio * report.Mean + Deviations * Math.Sqrt(ratio * report.Variance);

        return [.. reports.Select((report, period) =>
        {
            if (report.Units <= Ceiling(report, 1))
                return report;
            var around = reports[Math.Max(0, period - Around)..Math.Min(reports.Length, period + Around + 1)];
            var thirdHighest = around.Select(other => other.Units / other.Mean).OrderDescending().ElementAtOrDefault(2);
            return report with { Units = Math.Min(report.Units, Ceiling(report, Math.Max(1, thirdHighest))) };
        })];
    }

    /// <summary>The quasi-Poisson log-likelihood ratio of a level <paramref name="ratio"/> times the one in force.</summary>
    private static double Evidence(Report report, LevelChange level, double ratio) =>
        (report.Units * Math.Log(ratio) - (ratio - 1) * level.Ratio * report.Mean) * report.Mean / (level.Dispersion * report.Variance);

    /// <summary>The last periods, three or more, that differ most clearly from the level in force.</summary>
    private static Stretch LikeliestStretch(ReadOnlySpan<Report> reports, LevelChange level)
    {
        const double AlmostNothing = 1e-9;
        level = level with { Ratio = Math.Max(AlmostNothing, level.Ratio) };
        Stretch stretch = default, best = default;
        var mostEvidence = double.NegativeInfinity;
        for (var period = reports.Length - 1; period >= 0; period--)
        {
            stretch = stretch.With(reports[period]);
            var evidence = Evidence(stretch.Sum, level, Math.Max(AlmostNothing, stretch.Ratio) / level.Ratio);
            if (stretch.Count * MostFromOnePeriod >= 1 && evidence > mostEvidence)
                (best, mostEvidence) = (stretch, evidence);
        }
        return best;
    }

    /// <summary>Sums over consecutive periods at one level.</summary>
    /// <param name="Squares">The sum of units squared over the stated mean.</param>
    private readonly record struct Stretch(int Count, Report Sum, double Squares)
    {
        public double Ratio => Sum.Units / Sum.Mean;

        public bool DiffersFromStated => Math.Abs(Sum.Units - Sum.Mean) > 2.5 * Math.Sqrt(Sum.Variance);

        /// <summary>Pearson's dispersion, drawn towards the stated one and widened by the error of the new level itself.</summary>
        public LevelChange Change
        {
            get
            {
                var pearson = Sum.Units > 0 ? Math.Max(0, Squares / Ratio - Sum.Units) * Sum.Mean / Sum.Variance : 0;
                return new(Ratio, (StatedSpreadWorth + pearson) / (StatedSpreadWorth + Count - 1) * (1 + 1.0 / Count));
            }
        }

        public Stretch With(Report report) => new(
            Count + 1,
            new Report(Sum.Units + report.Units, Sum.Mean + report.Mean, Sum.Variance + report.Variance),
            Squares + report.Units * report.Units / report.Mean);
    }
}
