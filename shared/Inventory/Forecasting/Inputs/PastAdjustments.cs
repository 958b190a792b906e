namespace SupplyChain.Inventory.Forecasting;

/// <summary>Judges the adjustments whose periods have sales, and takes their effect out of the baseline.</summary>
/// <param name="unadjusted">Of the demand with that effect still in it.</param>
/// <param name="liftOf">The drivers' factor for a store and a period.</param>
internal sealed class PastAdjustments(AdjustmentPlan plan, ProductModel unadjusted, Func<int, int, double> liftOf)
{
    private readonly ProductDemand demand = unadjusted.Demand;

    public IEnumerable<AdjustmentReview> Reviews()
    {
        var reviews = plan.All.Select(Review).Where(review => review.Periods > 0).ToList();
        var ownForecasts = reviews.Where(review => review.Adjustment.Kind == AdjustmentKind.Forecast);
        return reviews
            .Except(ownForecasts)
            .Concat(ownForecasts.GroupBy(review => review.Adjustment.Store, (_, own) => Sum([.. own])));
    }

    /// <summary>
    /// One that still runs is taken out in full, since it is put back into the coming periods. One that is over is taken
    /// out as far as it came true. A forecast of the planner's own claims no event, and changes nothing here.
    /// </summary>
    public double[][] Baseline(IReadOnlyList<double[]> adjusted)
    {
        double[][] baseline = [.. adjusted.Select(units => units.ToArray())];
        foreach (var adjustment in plan.All.Reverse().Where(each => each.Given.Kind != AdjustmentKind.Forecast))
        {
            var review = Review(adjustment);
            var claimed = review.Adjusted - review.Unadjusted;
            var stillRuns = adjustment.Until >= demand.Periods;
            var share = stillRuns || claimed == 0 ? 1 : Math.Clamp((review.Sold - review.Unadjusted) / claimed, 0, 1);
            foreach (var (store, period, value, _) in Cells(adjustment))
            {
                ref var units = ref baseline[store][period];
                var factor = 1 + share * (value - 1);
                if (adjustment.Given.Kind == AdjustmentKind.Units)
                    units = Math.Max(0, units - share * value / liftOf(store, period));
                else
                    units = factor < unadjusted.Options.OffSeason ? double.NaN : units / factor;
            }
        }
        return baseline;
    }

    private static AdjustmentReview Sum(List<AdjustmentReview> reviews)
    {
        var names = reviews.SelectMany(review => new[] { review.Adjustment.From, review.Adjustment.Until });
        var inOrder = names.OrderBy(PeriodCalendar.SortKey, StringComparer.Ordinal).ToList();
        var mean = reviews.Average(review => review.Adjustment.Value);
        return new AdjustmentReview(
            reviews[0].Adjustment with { From = inOrder[0], Until = inOrder[^1], Value = mean },
            reviews.Sum(review => review.Periods),
            reviews.Sum(review => review.Sold),
            reviews.Sum(review => review.Unadjusted),
            reviews.Sum(review => review.Adjusted),
            reviews.Sum(review => review.UnadjustedError),
            reviews.Sum(review => review.AdjustedError));
    }

    private AdjustmentReview Review(PlacedAdjustment adjustment)
    {
        double Adjusted(double mean, double value) => MeanChange.None.Then(adjustment.Given.Kind, value).Apply(mean);
        var totals = Cells(adjustment).Where(cell => cell.Expected >= 0).GroupBy(cell => cell.Period).Select(period => (
            Sold: period.Sum(cell => demand.Open[cell.Store].Demand[cell.Period]),
            Without: period.Sum(cell => cell.Expected),
            With: period.Sum(cell => Adjusted(cell.Expected, cell.Value)))).ToList();
        return new AdjustmentReview(
            adjustment.Given,
            totals.Count,
            totals.Sum(period => period.Sold),
            totals.Sum(period => period.Without),
            totals.Sum(period => period.With),
            totals.Sum(period => Math.Abs(period.Sold - period.Without)),
            totals.Sum(period => Math.Abs(period.Sold - period.With)));
    }

    /// <summary>
    /// Its stores and periods that have a figure, with what was expected before it began; NaN if nothing was.
    /// </summary>
    private IEnumerable<(int Store, int Period, double Value, double Expected)> Cells(PlacedAdjustment adjustment)
    {
        var from = Math.Max(0, adjustment.From);
        for (var period = from; period <= Math.Min(adjustment.Until, demand.Periods - 1); period++)
        {
            foreach (var (store, value) in adjustment.Values(store => Level(store) >= 0 ? Level(store) : 0))
            {
                if (demand.Open[store].Demand[period] >= 0)
                    yield return (store, period, value, Level(store) * unadjusted.Season[period] * liftOf(store, period));
            }
        }

        double Level(int store) => unadjusted.Level(store, from);
    }
}
