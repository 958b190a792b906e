namespace SupplyChain.Inventory.Forecasting;

/// <summary>Every model's forecast of one store's level. None is right for every product.</summary>
internal sealed record LevelForecasts(LevelEvidence Evidence, LevelForecast[] ByModel)
{
    /// <summary>The forecasts of all of a product's stores.</summary>
    public static LevelForecasts[] For(IReadOnlyList<double[]> stores, double[] season, SalesPatterns patterns)
    {
        LevelEvidence[] evidence = [.. stores.Select(store => new LevelEvidence(store, season, patterns))];
        var byModel = patterns.Options.Models.Select(model => model.Forecast(evidence)).ToList();
        return [.. evidence.Select((own, store) => new LevelForecasts(own, [.. byModel.Select(model => model[store])]))];
    }

    /// <summary>The models' forecasts as one, with a weight for each.</summary>
    public LevelForecast Blended(double[] weights)
    {
        var levels = new double[ByModel[0].ByOrigin.Length];
        var slope = 0.0;
        foreach (var (model, weight) in ByModel.Zip(weights))
        {
            slope += weight * model.Slope;
            for (var origin = 0; origin < levels.Length; origin++)
                levels[origin] += weight * model.ByOrigin[origin];
        }
        return new LevelForecast(levels, slope);
    }
}
