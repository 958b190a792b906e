namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// The forecasts of one boosted-tree model across all series, each made from the periods before its origin.
/// </summary>
/// <param name="TrainingSeconds">The processor time of the last training, with the making of its features.</param>
internal sealed record TreeForecasts(ForecastTable Means, double TrainingSeconds)
{
    private const string Parameters = "objective=tweedie tweedie_variance_power=1.2 learning_rate=0.06 num_leaves=15 "
        + "min_data_in_leaf=200 feature_fraction=0.5 max_bin=63 lambda_l2=10";

    private const int Trees = 100;

    /// <summary>A series with fewer periods behind it says too little to learn from.</summary>
    private const int FirstExample = 6;

    /// <summary>An example weighs this power of its series' scale, since large series cost more.</summary>
    private const double WeightPower = 0.75;

    public static TreeForecasts Of(Series[] series, int year, int firstOrigin, int retrainEvery)
    {
        var features = new Features(series, year);
        var means = new ForecastTable(series[0].Demand.Length, series.Length);
        var seconds = 0.0;
        for (var trainedAt = firstOrigin; trainedAt <= means.LastOrigin; trainedAt += retrainEvery)
        {
            var before = Environment.CpuUsage.TotalTime;
            using var model = new LightGbm(Examples(series, features, trainedAt), Parameters, Trees);
            seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
            for (var origin = trainedAt; origin < trainedAt + retrainEvery && origin <= means.LastOrigin; origin++)
                Predict(model, features, origin, means);
        }
        return new TreeForecasts(means, seconds);
    }

    /// <summary>
    /// Each series and origin gives one of its periods ahead, in turn. All three took longer and erred no less.
    /// </summary>
    private static List<LightGbm.Example> Examples(Series[] series, Features features, int knownPeriods)
    {
        List<LightGbm.Example> examples = [];
        for (var origin = FirstExample; origin < knownPeriods; origin++)
        {
            for (var index = 0; index < series.Length; index++)
            {
                var ahead = (origin + index) % ForecastTable.Horizon;
                var scale = features.Scale(origin, index);
                var label = origin + ahead < knownPeriods ? series[index].Demand[origin + ahead] / scale : double.NaN;
                if (!double.IsNaN(label))
                    examples.Add(new(features.Row(origin, index, ahead), label, Math.Pow(scale, WeightPower)));
            }
        }
        return examples;
    }

    private static void Predict(LightGbm model, Features features, int origin, ForecastTable means)
    {
        for (var ahead = 0; ahead < ForecastTable.Horizon; ahead++)
        {
            var rows = Enumerable.Range(0, means.SeriesCount).Select(series => features.Row(origin, series, ahead));
            foreach (var (series, scaled) in model.Predict([.. rows]).Index())
                means.At(origin, series)[ahead] = scaled * features.Scale(origin, series);
        }
    }
}
