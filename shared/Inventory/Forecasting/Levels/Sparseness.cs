namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// How often a store sells, and how much at a time (after Croston, 1972). A few sales close together, or a long wait,
/// are mostly luck, so a sparse series is drawn towards selling as often as other sparse series do.
/// </summary>
internal struct Sparseness(ForecastOptions options)
{
    private readonly double retention = Fading.Retention(options.SparsenessHalfLife);

    private double periods, sellingPeriods, units;

    /// <summary>Fades while nothing sells, so that the forecast of a dead product still dies.</summary>
    private double life;

    /// <summary>From 0, for a store that sells in every period, to 1, for one that sells in half of them or fewer.</summary>
    public readonly double Degree => periods > 0 ? Math.Min(1, 2 * (1 - sellingPeriods / periods)) : 0;

    /// <summary>The mean of the periods with a sale; 0 before the first.</summary>
    public readonly double UsualSale => sellingPeriods > 0 ? units / sellingPeriods : 0;

    public void Add(double demand)
    {
        periods = retention * periods + 1;
        sellingPeriods = retention * sellingPeriods + (demand > 0 ? 1 : 0);
        units = retention * units + demand;
        life = demand > 0 ? 1 : retention * life;
    }

    /// <summary>Sales to count beside the store's own. There are none for a store that sells in every period.</summary>
    public readonly (double Units, double Periods) TypicalSales(double? sellingChance)
    {
        if (sellingChance is not { } chance || sellingPeriods == 0)
            return (0, 0);
        var worth = options.SparseHabitsWorth * Degree;
        return (worth * chance * life * UsualSale, worth);
    }

    /// <summary>How often a period without a sale was lately followed by one with; null if there are too few to tell.</summary>
    public static double? SellingChance(IEnumerable<double[]> stores, ForecastOptions options)
    {
        const int LeastCases = 30;
        double cases = 0, sales = 0;
        foreach (var demand in stores.Where(demand => demand.Any(units => units > 0)))
        {
            for (var period = Math.Max(1, demand.Length - options.RecentPeriods); period < demand.Length; period++)
            {
                if (demand[period - 1] == 0 && demand[period] >= 0)
                    (cases, sales) = (cases + 1, sales + Math.Sign(demand[period]));
            }
        }
        return cases >= LeastCases ? sales / cases : null;
    }
}
