namespace SupplyChain.Inventory.Forecasting;

/// <summary>Puts a product's drivers, adjustments, launch and end together, for each store's coming periods.</summary>
internal static class PlannedChanges
{
    /// <summary>What is planned for later periods is not looked at.</summary>
    private const int MostPeriods = 1_100;

    /// <param name="trends">By store. Units that are given for all stores are shared by their levels.</param>
    public static IEnumerable<IReadOnlyList<PlannedChange>> ByStore(Baseline baseline, IReadOnlyList<StoreTrend> trends)
    {
        var (stores, today) = (baseline.Demand.Open, baseline.Demand.Periods);
        int[] turns =
        [
            today,
            baseline.Drivers?.End ?? 0,
            .. baseline.Adjustments.All.Select(adjustment => adjustment.Until + 1),
            .. stores.Select(store => Math.Max(store.Life.First ?? 0, store.Life.Last + 1 ?? 0)),
        ];
        var periods = Math.Min(MostPeriods, turns.Max() - today + 1);
        var hasLevels = trends.Any(trend => trend.Level > 0);
        double Weight(int store, int period) =>
            !IsOnSale(stores[store].Life, period) ? 0 : hasLevels ? trends[store].Level : 1;
        var adjusted = baseline.Adjustments.Over(today, periods, Weight);
        return stores.Select((_, store) => ChangesOf(store));

        List<PlannedChange> ChangesOf(int store)
        {
            List<PlannedChange> changes = [];
            for (var period = today; period < today + periods; period++)
            {
                var (factor, units) = adjusted.GetValueOrDefault(store)?[period - today] ?? MeanChange.None;
                var change = IsOnSale(stores[store].Life, period)
                    ? new PlannedChange(period - today + 1, Math.Round(baseline.Lift(store, period), 4), factor, units)
                    : new PlannedChange(period - today + 1, 1, 1, 0) { OnSale = false };
                if ((changes.LastOrDefault() ?? PlannedChange.None) with { From = change.From } != change)
                    changes.Add(change);
            }
            return changes;
        }
    }

    private static bool IsOnSale(StoreLife life, int period) => !(period < life.First || period > life.Last);
}
