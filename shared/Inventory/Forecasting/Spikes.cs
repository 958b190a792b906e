namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Keeps a store's spikes out of its level. Demand is no higher just after a promotion or a bulk order than at any other
/// time, so what spikes add is spread evenly over all periods.
/// </summary>
internal struct Spikes
{
    /// <summary>A spike is what a period sells above this many usual sales.</summary>
    private const double UsualSales = 4;

    /// <summary>With fewer figures than this, nothing is usual yet.</summary>
    private const int LeastFigures = 4;

    private static readonly double Retention = Fading.Retention(52);

    private int figures;
    private double previous, kept, cut, largestCut;

    /// <summary>The factor by which spikes raise demand. The largest is left out, since once may be an accident.</summary>
    public readonly double Loading => kept > 0 ? 1 + (cut - largestCut) / kept : 1;

    /// <summary>A period's demand without its spike.</summary>
    /// <param name="usualSale">Without the season; 0 if nothing has sold yet.</param>
    public double Cut(double demand, double season, double usualSale)
    {
        // A second high period in a row is a new level, and passes.
        var ordinary = figures++ >= LeastFigures && usualSale > 0 ? Math.Min(demand, UsualSales * (Math.Max(usualSale, previous / 2) + 1) * season) : demand;
        (previous, kept) = (demand / season, Retention * kept + ordinary);
        (cut, largestCut) = (Retention * cut + (demand - ordinary), Math.Max(Retention * largestCut, demand - ordinary));
        return ordinary;
    }
}
