using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>Each driver in a coming period, beside its past, the period before, and the store's other products.</summary>
internal sealed class DriverFeatures
{
    private const int UsualPeriods = 13;

    private readonly (string Name, DriverKind Kind)[] columns;
    private readonly RunningMean[][] own, inStore;

    public DriverFeatures(Series[] series)
    {
        columns = [.. series.SelectMany(each => each.Product.Drivers)
            .Select(driver => (driver.Name, driver.Kind))
            .Distinct()];
        own = [.. series.Select(each => columns.Select(column => new RunningMean(Values(each, column.Name))).ToArray())];
        var stores = series.GroupBy(each => each.Store).ToDictionary(
            store => store.Key,
            store => columns
                .Select(column => RunningMean.Across([.. store.Select(each => Values(each, column.Name))]))
                .ToArray());
        inStore = [.. series.Select(each => stores[each.Store])];
    }

    public IEnumerable<double> Of(int origin, int series, int period)
    {
        for (var column = 0; column < columns.Length; column++)
        {
            var (driver, store) = (own[series][column], inStore[series][column]);
            var isPrice = columns[column].Kind == DriverKind.Price;
            double Against(double value, double other) => isPrice ? value / other : value - other;

            var planned = driver.Before(period + 1, 1);
            yield return planned;
            yield return Against(planned, driver.Before(origin, UsualPeriods));
            yield return Against(planned, driver.Before(period, 1));
            yield return Against(planned, store.Before(period + 1, 1));
            yield return Against(store.Before(period + 1, 1), store.Before(origin, UsualPeriods));
        }
    }

    /// <summary>By period. A store's own value goes before that of all stores.</summary>
    private static double[] Values(Series series, string name)
    {
        var values = new double[series.Demand.Length];
        Array.Fill(values, double.NaN);
        var drivers = series.Product.Drivers
            .Where(driver => driver.Name == name && (driver.Store ?? series.Store) == series.Store);
        foreach (var driver in drivers.OrderBy(driver => driver.Store is not null))
        {
            for (var period = 0; period < Math.Min(values.Length, driver.Values.Length); period++)
            {
                if (!double.IsNaN(driver.Values.Span[period]))
                    values[period] = driver.Values.Span[period];
            }
        }
        return values;
    }
}
