namespace SupplyChain.Inventory.Forecasting;

/// <summary>Exponential smoothing: an average in which a period counts half as much every so many periods.</summary>
internal sealed record WeightedAverage(double HalfLife, double UsualWeight) : ILevelModel
{
    public LevelForecast[] Forecast(IReadOnlyList<LevelEvidence> stores) =>
        [.. stores.Select(store => new LevelForecast(ByOrigin(store, HalfLife)))];

    public static double[] ByOrigin(LevelEvidence store, double halfLife)
    {
        var retention = Fading.Retention(halfLife);
        var levels = new double[store.Units.Length + 1];
        double units = 0, exposure = 0;
        for (var origin = 0; origin < levels.Length; origin++)
        {
            var typical = store.TypicalSales[origin];
            levels[origin] = exposure > 0 ? (units + typical.Units) / (exposure + typical.Periods) : double.NaN;
            if (origin < store.Units.Length && store.Units[origin] >= 0)
                (units, exposure) = (retention * units + store.Units[origin], retention * exposure + store.Season[origin]);
        }
        return levels;
    }
}
