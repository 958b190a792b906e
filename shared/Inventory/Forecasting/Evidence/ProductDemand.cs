namespace SupplyChain.Inventory.Forecasting;

/// <summary>What one product's sales say about demand, in the stores that are still open.</summary>
internal sealed record ProductDemand(
    ProductSales Product, IReadOnlyList<StoreEvidence> Open, IReadOnlyList<string> Notes, string? NoForecastReason)
{
    /// <summary>For each store, demand by period: not negative, and NaN where sales are no evidence of it.</summary>
    public IReadOnlyList<double[]> Stores { get; init; } = [.. Open.Select(store => store.Demand)];

    public int Periods => Stores[0].Length;

    public double LargestSale(int store) => Stores[store].Where(units => units >= 0).DefaultIfEmpty().Max();

    /// <param name="completePeriods">How many of the first periods every open store has had its chance to report.</param>
    /// <exception cref="InvalidInputException">The sales or the planner's inputs do not fit the calendar.</exception>
    public static ProductDemand From(
        ProductSales product, SalesCalendar calendar, ForecastOptions options, int? completePeriods = null)
    {
        List<string> notes = [];
        List<StoreEvidence> open = [];
        var lives = new StoreLives(product.Inputs, calendar);
        var rulings = product.Inputs.Outliers.Index().ToLookup(ruling => ruling.Item.Store);
        var hasOwnFigures = product.Inputs.Adjustments.Any(adjustment => adjustment.Kind != AdjustmentKind.Factor);
        foreach (var store in product.Stores)
        {
            Require.That(
                store.Units.Length == calendar.Periods,
                $"store \"{store.Id}\"",
                $"has {store.Units.Length} values for {calendar.Periods} periods.");
            var life = lives.Of(store.Id);
            if (WhyLeftOut(store, life) is { } cause)
                notes.Add($"Store \"{store.Id}\" is left out: {cause}.");
            else
                open.Add(StoreEvidence.From(store, life, Rulings(store.Id), calendar, options));
        }
        return new ProductDemand(product, open, notes, WhyNoForecast());

        string? WhyLeftOut(StoreSales store, StoreLife life)
        {
            if (life.Last < calendar.Periods)
                return $"the product ended there in {calendar.NameOf(life.Last.Value)}";
            var (last, longestGap) = Reports(store.Units.Span);
            if (last < (life.First ?? 0))
                return life.First is not null || life.HasLike || hasOwnFigures ? null : "it has no sales figures";
            var silence = (completePeriods ?? calendar.Periods) - 1 - last;
            return silence >= options.SilenceOfClosed && silence > longestGap
                ? $"it has no sales figures after {calendar.NameOf(last)}"
                : null;
        }

        Dictionary<int, bool> Rulings(string store)
        {
            Dictionary<int, bool> kept = [];
            foreach (var (_, ruling) in rulings[null].Concat(rulings[store]).OrderBy(ruling => ruling.Index))
            {
                if (calendar.IndexOf(ruling.Period, "outliers") is >= 0 and var period && period < calendar.Periods)
                    kept[period] = ruling.Keep;
            }
            return kept;
        }

        string? WhyNoForecast()
        {
            if (open.Exists(store => hasOwnFigures || store.Life.HasLike || store.Demand.Any(units => units > 0)))
                return null;
            var ends = product.Stores.Select(store => lives.Of(store.Id).Last).ToList();
            if (ends.Count > 0 && ends.TrueForAll(last => last < calendar.Periods))
                return $"It ended in {calendar.NameOf(ends.Max()!.Value)}.";
            if (open.Exists(store => store.Life.First is not null))
                return "It has not sold since its start. Say which product it is like, or give a forecast of your own.";
            var lastReport = product.Stores.Select(store => Reports(store.Units.Span).Last).DefaultIfEmpty(-1).Max();
            return lastReport < 0 ? "It has no sales figures."
                : open.Count == 0 ? $"It seems to have ended: it has no sales figures after {calendar.NameOf(lastReport)}."
                : "It has not sold in any store that is still open, so there is no demand to plan for.";
        }
    }

    /// <summary>The last period with a figure, and the longest run without one between two that have.</summary>
    private static (int Last, int LongestGap) Reports(ReadOnlySpan<double> units)
    {
        int last = -1, longestGap = 0;
        for (var period = 0; period < units.Length; period++)
        {
            if (!double.IsFinite(units[period]))
                continue;
            if (last >= 0)
                longestGap = Math.Max(longestGap, period - last - 1);
            last = period;
        }
        return (last, longestGap);
    }
}
