namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// Two forecasts, mixed at each origin with the weight that had the least absolute error on earlier ones.
/// </summary>
/// <param name="Weights">The challenger's weight, by origin.</param>
internal sealed record RollingBlend(ForecastTable Means, double[] Weights)
{
    private const int Steps = 10;

    /// <param name="memory">How many periods before an origin the weights are judged on.</param>
    public static RollingBlend Of(
        Series[] series, ForecastTable current, ForecastTable challenger, int firstOrigin, int memory)
    {
        var errors = Enumerable.Range(0, current.LastOrigin)
            .Select(origin => Errors(series, current, challenger, origin))
            .ToArray();
        var weights = new double[current.Origins];
        for (var origin = firstOrigin; origin <= current.LastOrigin; origin++)
        {
            // Only forecasts whose whole horizon has passed can be judged.
            var judged = errors[(origin - memory)..(origin - ForecastTable.Horizon + 1)];
            weights[origin] = (double)Enumerable.Range(0, Steps + 1).MinBy(step => judged.Sum(error => error[step])) / Steps;
        }

        double Mixed(int origin, int index, int ahead) =>
            double.Lerp(current.At(origin, index)[ahead], challenger.At(origin, index)[ahead], weights[origin]);

        return new RollingBlend(current.Map(firstOrigin, Mixed), weights);
    }

    /// <summary>The absolute error of all series at one origin, for each step of the weight.</summary>
    private static double[] Errors(Series[] series, ForecastTable current, ForecastTable challenger, int origin)
    {
        var errors = new double[Steps + 1];
        for (var index = 0; index < series.Length; index++)
        {
            var demand = series[index].DemandFrom(origin);
            var (own, other) = (current.Total(origin, index) - demand, challenger.Total(origin, index) - demand);
            if (double.IsNaN(own + other))
                continue;
            for (var step = 0; step <= Steps; step++)
                errors[step] += Math.Abs(double.Lerp(own, other, (double)step / Steps));
        }
        return errors;
    }
}
