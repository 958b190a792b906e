namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Finds the <see cref="BandScale"/> under which the band would have held its share of the latest outcomes. Errors have
/// heavier tails than any one shape allows for, so the variance alone gives too wide a band.
/// </summary>
internal static class BandCalibration
{
    private const int Far = 4;

    /// <summary>How many outcomes the usual scale is worth.</summary>
    private const double UsualWorth = 30;

    /// <summary>A product gives about this many outcomes at most, and all together about this many.</summary>
    private const int MostOutcomes = 8_000;

    /// <summary>However steady sales have been, the band grows by this share a period.</summary>
    private const double LeastGrowth = 0.01;

    public static BandScale Learn(IEnumerable<ProductModel> models, SalesPatterns patterns)
    {
        List<Outcome> near = [], far = [];
        foreach (var model in models)
        {
            var dispersions = Spread.Dispersions(model, _ => Blend.Horizon, patterns);
            near.AddRange(Outcomes(model, dispersions, 1));
            far.AddRange(Outcomes(model, dispersions, Far));
        }
        var next = Scale(near, BandScale.Usual.Next);
        var later = Scale(far, next / BandScale.Usual.Next * BandScale.Usual.At(Far));
        return new BandScale(next, Math.Max(LeastGrowth * next, (later - next) / (Far - 1)));
    }

    private static IEnumerable<Outcome> Outcomes(ProductModel model, double[] dispersions, int ahead)
    {
        var periods = model.Demand.Periods;
        foreach (var (store, demand) in model.Demand.Stores.Index())
        {
            var largestSale = model.Demand.LargestSale(store);
            for (var period = Math.Max(ahead, periods - model.Options.BandPeriods); period < periods; period++)
            {
                var mean = model.Level(store, period + 1 - ahead) * model.Season[period];
                var dispersion = dispersions[store] * model.Widening(model.CommonPeak(period, 1));
                if (mean > 0 && demand[period] >= 0)
                    yield return new Outcome(demand[period], mean, Spread.Variance(mean, dispersion, largestSale));
            }
        }
    }

    /// <summary>By bisection, drawn towards the usual scale where the outcomes are few.</summary>
    private static double Scale(List<Outcome> outcomes, double usual)
    {
        // An odd stride keeps clear of a rhythm in the periods.
        var stride = outcomes.Count / MostOutcomes * 2 + 1;
        var sample = outcomes.Where((_, index) => index % stride == 0).ToList();
        double low = 0.1, high = 4;
        for (var step = 0; step < 8; step++)
        {
            var scale = Math.Sqrt(low * high);
            var held = sample.Sum(
                each => new CountDistribution(each.Mean, scale * each.Variance).Holds(each.Units, BandScale.Tail));
            (low, high) = held < (1 - 2 * BandScale.Tail) * sample.Count ? (scale, high) : (low, scale);
        }
        var belief = outcomes.Count / (outcomes.Count + UsualWorth);
        return Math.Pow(low * high, belief / 2) * Math.Pow(usual, 1 - belief);
    }

    private readonly record struct Outcome(double Units, double Mean, double Variance);
}
