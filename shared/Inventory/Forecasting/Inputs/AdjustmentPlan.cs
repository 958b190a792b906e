namespace SupplyChain.Inventory.Forecasting;

/// <summary>What the planner's word makes of a mean: so many times it, and so many units more.</summary>
internal readonly record struct MeanChange(double Factor, double Units)
{
    public static MeanChange None => new(1, 0);

    public double Apply(double mean) => Math.Max(0, Factor * mean + Units);

    public MeanChange Then(AdjustmentKind kind, double value) => kind switch
    {
        AdjustmentKind.Forecast => new(0, value),
        AdjustmentKind.Factor => new(Factor * value, Units * value),
        _ => this with { Units = Units + value },
    };
}

/// <summary>An adjustment on the calendar, in the open stores that it names.</summary>
internal sealed record PlacedAdjustment(Adjustment Given, int From, int Until, int[] Stores)
{
    /// <summary>
    /// Its value for one of its stores in one period. Units for several stores are shared by their weights.
    /// </summary>
    public IEnumerable<(int Store, double Value)> Values(Func<int, double> weightOf)
    {
        var total = Stores.Sum(weightOf);
        double Share(int store) => total > 0 ? weightOf(store) / total : 1.0 / Stores.Length;
        return Stores.Select(
            store => (store, Given.Kind == AdjustmentKind.Factor ? Given.Value : Share(store) * Given.Value));
    }
}

/// <summary>A product's adjustments, in the order in which they apply.</summary>
internal sealed class AdjustmentPlan
{
    /// <exception cref="InvalidInputException">An adjustment is not on the calendar, or ends before it begins.</exception>
    public AdjustmentPlan(ProductDemand demand, SalesCalendar calendar)
    {
        var places = demand.Open.Index().ToLookup(store => store.Item.Id, store => store.Index);
        int[] all = [.. Enumerable.Range(0, demand.Open.Count)];
        PlacedAdjustment Place(Adjustment given)
        {
            var (from, until) = (calendar.IndexOf(given.From, "from"), calendar.IndexOf(given.Until, "until"));
            Require.That(from <= until, "until", $"is {given.Until}, which is before {given.From}.");
            return new PlacedAdjustment(given, from, until, given.Store is null ? all : [.. places[given.Store]]);
        }

        // A store's own forecast goes before its share of one for all.
        All =
        [
            .. demand.Product.Inputs.Adjustments
                .OrderBy(given => (given.Kind != AdjustmentKind.Forecast, given.Kind, given.Store is not null))
                .Select(Place),
        ];
    }

    public IReadOnlyList<PlacedAdjustment> All { get; }

    /// <summary>The change in each store and each of some periods. A store without a change in them has no entry.</summary>
    /// <param name="weightOf">For a store and a period, its part of units that are given for all stores.</param>
    public Dictionary<int, MeanChange[]> Over(int first, int periods, Func<int, int, double> weightOf)
    {
        Dictionary<int, MeanChange[]> changes = [];
        foreach (var adjustment in All)
        {
            var last = Math.Min(first + periods - 1, adjustment.Until);
            for (var period = Math.Max(first, adjustment.From); period <= last; period++)
            {
                foreach (var (store, value) in adjustment.Values(store => weightOf(store, period)))
                {
                    if (!changes.TryGetValue(store, out var own))
                        changes[store] = own = [.. Enumerable.Repeat(MeanChange.None, periods)];
                    own[period - first] = own[period - first].Then(adjustment.Given.Kind, value);
                }
            }
        }
        return changes;
    }
}
