namespace SupplyChain.Inventory.Forecasting;

/// <summary>What one open store's sales say about its demand.</summary>
/// <param name="Demand">By period: not negative, and NaN where sales are no evidence of it.</param>
internal sealed record StoreEvidence(StoreSales Sales, StoreLife Life, double[] Demand)
{
    public string Id => Sales.Id;

    /// <summary>The planner's rulings, by period.</summary>
    public IReadOnlyDictionary<int, bool> Kept { get; init; } = new Dictionary<int, bool>();

    public SalesStop? Stop { get; init; }

    public static StoreEvidence From(
        StoreSales sales,
        StoreLife life,
        IReadOnlyDictionary<int, bool> kept,
        SalesCalendar calendar,
        ForecastOptions options)
    {
        var demand = DemandEvidence.Reported(sales);

        // What is like another, and has no start, starts with its first sale.
        var firstSale = Array.FindIndex(demand, units => units > 0) is >= 0 and var sold ? sold : demand.Length;
        var start = life.First ?? (life.HasLike ? firstSale : 0);
        demand.AsSpan(0, Math.Clamp(start, 0, demand.Length)).Fill(double.NaN);
        foreach (var (period, _) in kept.Where(ruling => !ruling.Value))
            Outliers.LeaveOut(demand, sales, period);
        DemandEvidence.ForgetIdleZeros(demand, options);

        var stop = SalesStops.Find(sales, demand, calendar, options);
        if (stop is { Cause: StopCause.Stockout })
            demand.AsSpan(SalesStops.FirstZero(demand)).Fill(double.NaN);
        return new StoreEvidence(sales, life, demand) { Kept = kept, Stop = stop };
    }
}
