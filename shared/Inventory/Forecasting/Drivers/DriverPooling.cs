using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Learns the drivers' effects across products, by empirical Bayes: each pass fits them all under the last one's result.
/// </summary>
internal static class DriverPooling
{
    private const int Passes = 2;

    /// <summary>How many products the usual difference between products is worth.</summary>
    private const double UsualWorth = 3;

    /// <summary>Null if no product has drivers.</summary>
    public static DriverPatterns? Learn(List<ProductDrivers> products, SalesCalendar calendar, SalesPatterns patterns)
    {
        var driven = products.FindAll(product => product.Given.Count > 0);
        if (driven.Count == 0)
            return null;
        var learned = new DriverPatterns(calendar.NameOf(0), Rivals.Learn(driven));
        var season = patterns.SeasonOn(calendar, calendar.Periods);
        for (var pass = 0; pass < Passes && driven.Count > 1; pass++)
        {
            List<Estimate> estimates = [];
            List<double> highestLifts = [];
            foreach (var product in driven)
            {
                var model = DriverModel.Fit(product, season, calendar, patterns with { Drivers = learned })!;
                estimates.AddRange(
                    model.Terms.Select((term, i) => new Estimate(term, model.Priors[i], model.Effects[i], model.Seen[i])));
                highestLifts.Add(model.HighestLift);
            }
            var byTerm = estimates
                .Where(estimate => !estimate.Term.IsOwn && estimate.Share > 1e-6)
                .GroupBy(estimate => estimate.Term.Name);
            learned = learned with
            {
                Effects = [.. byTerm.Select(term => Pool([.. term], patterns.Options))],
                HighestLift = highestLifts.Where(lift => lift > 0).DefaultIfEmpty().Median(),
            };
        }
        return learned;
    }

    /// <summary>
    /// The random-effects mean of the products' own estimates, with their variance by MacKay's (1992) update.
    /// </summary>
    private static PooledEffect Pool(List<Estimate> estimates, ForecastOptions options)
    {
        var least = estimates.Select(estimate => estimate.Seen.Least).Median();
        var most = estimates.Select(estimate => estimate.Seen.Most).Median();
        var vague = DriverModel.VagueDeviation(estimates[0].Term, (least, most));
        var usual = Math.Pow(options.ProductsDiffer * vague, 2);
        var (mean, between, precision) = (0.0, usual, 0.0);
        for (var step = 0; step < 10; step++)
        {
            double Weight(Estimate estimate) => 1 / (between + estimate.OwnVariance);
            precision = 1 / (vague * vague) + estimates.Sum(Weight);
            mean = estimates.Sum(estimate => Weight(estimate) * estimate.Own) / precision;
            var squares = estimates.Sum(estimate => Math.Pow(between * Weight(estimate) * (estimate.Own - mean), 2));
            between = (squares + UsualWorth * usual) / (between * estimates.Sum(Weight) + UsualWorth);
        }
        return new PooledEffect(estimates[0].Term.Name, mean, Math.Sqrt(between + 1 / precision), least, most);
    }

    /// <summary>One product's evidence on one term.</summary>
    private sealed record Estimate(DriverTerm Term, Belief Prior, Belief Effect, (double Least, double Most) Seen)
    {
        /// <summary>The part of the effect that comes from the product's own sales.</summary>
        public double Share => 1 - Math.Pow(Effect.Deviation / Prior.Deviation, 2);

        /// <summary>The effect with the prior taken out again.</summary>
        public double Own => Prior.Mean + (Effect.Mean - Prior.Mean) / Share;

        public double OwnVariance => Effect.Deviation * Effect.Deviation / Share;
    }
}
