namespace SupplyChain.Inventory.Forecasting;

/// <summary>The season that all products share and, if one sells enough, its own on top.</summary>
internal sealed class ProductSeason
{
    private readonly SalesCalendar calendar;
    private readonly SalesPatterns patterns;
    private readonly List<Seasonality> own = [];

    public ProductSeason(IReadOnlyList<double[]> stores, SalesCalendar calendar, SalesPatterns patterns)
    {
        (this.calendar, this.patterns) = (calendar, patterns);
        Past = patterns.SeasonOn(calendar, calendar.Periods);
        var sold = stores.Sum(store => store.Where(units => units > 0).Sum());
        foreach (var cycle in sold >= patterns.Options.VolumeForSeason * Past.Length ? calendar.Cycles : [])
        {
            var sales = new SalesAgainstTrend(Past.Length, cycle);
            foreach (var store in stores)
                sales.Add(store, Past, balanced: false);
            own.Add(new Seasonality(cycle, sales, patterns.Options));
            for (var period = 0; period < Past.Length; period++)
                Past[period] *= own[^1].FactorAt(period);
        }
    }

    /// <summary>The factor of each past period.</summary>
    public double[] Past { get; }

    /// <summary>The factor of a coming period, of which the next is 1.</summary>
    public double Ahead(int ahead)
    {
        var period = Past.Length - 1 + ahead;
        return own.Aggregate(patterns.SeasonAt(calendar, period), (factor, season) => factor * season.FactorAt(period));
    }
}
