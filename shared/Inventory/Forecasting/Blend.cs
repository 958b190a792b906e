namespace SupplyChain.Inventory.Forecasting;

/// <summary>The record of the simple forecasts' errors, and the mix of them that would have erred least (Bates and Granger, 1969).</summary>
internal sealed class Blend
{
    /// <summary>Forecasts are judged on the demand of this many periods together.</summary>
    public const int Horizon = 4;

    private const int Count = SimpleForecasts.Count;

    /// <summary>How many of a product's own errors the record of all products is worth.</summary>
    private const double PooledWorth = 200;

    /// <summary>The pull towards <see cref="Usual"/>, in errors.</summary>
    private const double UsualWorth = 5;

    /// <summary>The weights of a product without a record.</summary>
    private static readonly double[] Usual = [0.1, 0.3, 0.3, 0.15, 0.1, 0.05];

    private readonly double[] products = new double[Count * Count];
    private double weight;

    /// <summary>Adds one store's errors, scaled to a mean square of 1 so that large and small stores can be pooled.</summary>
    public void Add(double[] demand, double[] season, SimpleForecasts forecasts, int firstOrigin, double worth)
    {
        Span<double> own = stackalloc double[Count * Count], errors = stackalloc double[Count];
        double count = 0, squares = 0;
        for (var origin = firstOrigin; origin + Horizon <= demand.Length; origin++)
        {
            var levels = forecasts.At(origin);
            double units = 0, exposure = 0;
            for (var period = origin; period < origin + Horizon; period++)
                (units, exposure) = (units + demand[period], exposure + season[period]);
            if (double.IsNaN(units + levels[0]))
                continue;
            count++;
            for (var i = 0; i < Count; i++)
                errors[i] = units - exposure * levels[i];
            // Dividing by the size of the surprise makes this least absolute error, near enough, so that no freak decides the blend.
            var surprise = Math.Sqrt(Math.Pow(errors[SimpleForecasts.Longest], 2) + Spread.UnitVariance(exposure * levels[SimpleForecasts.Longest] + 0.5));
            for (var i = 0; i < own.Length; i++)
                own[i] += errors[i / Count] * errors[i % Count] / surprise;
        }
        for (var i = 0; i < Count; i++)
            squares += own[i * Count + i] / Count;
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

    /// <summary>The record per error, faded where there are too few errors for it to be worth <see cref="PooledWorth"/>.</summary>
    public double[] MeanProducts() => [.. products.Select(product => product / Math.Max(weight, PooledWorth))];

    /// <summary>Weights that are not negative and sum to 1, found by moving weight between pairs.</summary>
    public double[] Weights(IReadOnlyList<double> pooled)
    {
        const int Sweeps = 30;
        var record = products.Select((own, i) => own + (pooled.Count == products.Length ? PooledWorth * pooled[i] : 0)).ToArray();
        var weights = Usual.ToArray();
        double Gradient(int i)
        {
            var sum = UsualWorth * (weights[i] - Usual[i]);
            for (var j = 0; j < Count; j++)
                sum += record[i * Count + j] * weights[j];
            return sum;
        }

        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            for (var i = 0; i < Count; i++)
            {
                for (var j = i + 1; j < Count; j++)
                {
                    var curvature = record[i * Count + i] + record[j * Count + j] - 2 * record[i * Count + j] + 2 * UsualWorth;
                    var move = Math.Clamp((Gradient(j) - Gradient(i)) / curvature, -weights[i], weights[j]);
                    (weights[i], weights[j]) = (weights[i] + move, weights[j] - move);
                }
            }
        }
        return weights;
    }
}
