namespace SupplyChain.Inventory.Horizons;

/// <summary>Shifts each store's levels, in all periods alike, to the lowest place where its fill rate over the horizon meets its target.</summary>
internal static class PathTargets
{
    /// <summary>Bisects all stores' shifts at once. The warehouse's pair moves by their sum, so that they hardly affect each other.</summary>
    public static LevelPath Meet(Horizon horizon, LevelPath path, PathTrials trials)
    {
        var stores = horizon.Average.Stores;
        if (!horizon.Average.HasFillRateTargets)
            return path;

        int[] enough = [.. stores.Select((store, i) => store.Terms.FillRateTarget is null || store.Demand.Table.Mean == 0 ? 0 : horizon.Reach(i + 1))];
        int[] tooLow = [.. enough.Select(shift => -shift - 1)];

        // Where the opening stock puts a target out of reach, it applies to the demand that can be served at all.
        double[] targets = [.. FillRates(enough).Zip(stores, (most, store) => (store.Terms.FillRateTarget ?? 0) is var target && target > most ? target * most : target)];
        while (enough.Zip(tooLow, (high, low) => high - low).Max() > 1)
        {
            int[] shifts = [.. enough.Zip(tooLow, (high, low) => high - (high - low) / 2)];
            foreach (var (i, fillRate) in FillRates(shifts).Index())
            {
                if (fillRate >= targets[i])
                    enough[i] = shifts[i];
                else if (shifts[i] < enough[i])
                    tooLow[i] = shifts[i];
            }
        }
        return Shift(enough);

        IEnumerable<double> FillRates(int[] shifts) => trials.Report(Shift(shifts)).Report.Stores.Select(store => store.FillRate ?? 1);

        LevelPath Shift(int[] shifts)
        {
            double[] direction = [.. shifts.Prepend(shifts.Sum()).SelectMany(shift => new double[] { shift, shift })];
            return path.Plus(0, horizon.Length, _ => direction);
        }
    }
}
