namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// The record of the level models' errors, and the mix of them that would have erred least (Bates and Granger, 1969).
/// </summary>
internal sealed class Blend(ForecastOptions options)
{
    /// <summary>Forecasts are judged on the demand of this many periods together.</summary>
    public const int Horizon = 4;

    private readonly int models = options.Models.Count;

    /// <summary>The sums of the products of two models' errors, row by row.</summary>
    private readonly double[] products = new double[options.Models.Count * options.Models.Count];
    private double weight;

    /// <summary>
    /// Adds one store's errors, scaled to a mean square of 1 so that large and small stores can be pooled.
    /// </summary>
    public void Add(double[] demand, double[] season, LevelForecasts forecasts, int firstOrigin, double worth)
    {
        Span<double> own = stackalloc double[products.Length], errors = stackalloc double[models];
        double count = 0, squares = 0;
        for (var origin = firstOrigin; origin + Horizon <= demand.Length; origin++)
        {
            double units = 0, exposure = 0;
            for (var period = origin; period < origin + Horizon; period++)
                (units, exposure) = (units + demand[period], exposure + season[period]);
            var expected = exposure * forecasts.ByModel[options.SteadiestModel].ByOrigin[origin];
            if (double.IsNaN(units + expected))
                continue;
            count++;
            for (var i = 0; i < models; i++)
                errors[i] = units - exposure * forecasts.ByModel[i].ByOrigin[origin];

            // Dividing by the size of the surprise makes this least absolute error, near enough, so no outlier decides.
            var surprise = Math.Sqrt((units - expected) * (units - expected) + Spread.UnitVariance(expected + 0.5));
            for (var i = 0; i < models; i++)
            {
                for (var j = 0; j < models; j++)
                    own[i * models + j] += errors[i] * errors[j] / surprise;
            }
        }
        for (var i = 0; i < models; i++)
            squares += own[i * models + i] / models;
        if (squares < 1e-12)
            return;
        worth *= count;
        for (var i = 0; i < own.Length; i++)
            products[i] += worth * own[i] / squares;
        weight += worth;
    }

    public void Add(Blend other)
    {
        for (var i = 0; i < products.Length; i++)
            products[i] += other.products[i];
        weight += other.weight;
    }

    /// <summary>The record per error, faded where there are too few errors for it to have its full worth.</summary>
    public double[] MeanProducts() => [.. products.Select(product => product / Math.Max(weight, options.PooledBlendWorth))];

    /// <summary>Weights that are not negative and sum to 1, found by moving weight between pairs.</summary>
    /// <param name="pooled">The <see cref="MeanProducts"/> of all products. It is not used if it is of other models.</param>
    public double[] Weights(IReadOnlyList<double> pooled)
    {
        const int Sweeps = 30;
        var pooledFits = pooled.Count == products.Length;
        double[] record = [.. products.Select((own, i) => own + (pooledFits ? options.PooledBlendWorth * pooled[i] : 0))];
        var total = options.Models.Sum(model => model.UsualWeight);
        double[] usual = [.. options.Models.Select(model => model.UsualWeight / total)];
        var weights = usual.ToArray();
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            for (var i = 0; i < models; i++)
            {
                for (var j = i + 1; j < models; j++)
                {
                    var apart = record[i * models + i] + record[j * models + j] - 2 * record[i * models + j];
                    var best = (Gradient(j) - Gradient(i)) / (apart + 2 * options.UsualBlendWorth);
                    var move = Math.Clamp(best, -weights[i], weights[j]);
                    (weights[i], weights[j]) = (weights[i] + move, weights[j] - move);
                }
            }
        }
        return weights;

        double Gradient(int i)
        {
            var sum = options.UsualBlendWorth * (weights[i] - usual[i]);
            for (var j = 0; j < models; j++)
                sum += record[i * models + j] * weights[j];
            return sum;
        }
    }
}
