namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Keeps a store's spikes out of its level. Demand is no higher just after a promotion or a bulk order than at any other
/// time, so what spikes add is spread evenly over all periods.
/// </summary>
internal struct Spikes(ForecastOptions options)
{
    /// <summary>With fewer figures than this, nothing is usual yet.</summary>
    private const int LeastFigures = 4;

    private readonly double retention = Fading.Retention(options.SpikeHalfLife);

    private int figures;
    private double previous, kept, cut, largestCut;

    /// <summary>The factor by which spikes raise demand. The largest is left out, since once may be an accident.</summary>
    public readonly double Loading => kept > 0 ? 1 + (cut - largestCut) / kept : 1;

    /// <summary>A period's demand without its spike.</summary>
    /// <param name="usualSale">Without the season; 0 if nothing has sold yet.</param>
    public double Cut(double demand, double season, double usualSale)
    {
        // A second high period in a row is a new level, and passes.
        var ceiling = options.SpikeAbove * (Math.Max(usualSale, previous / 2) + 1) * season;
        var ordinary = figures++ >= LeastFigures && usualSale > 0 ? Math.Min(demand, ceiling) : demand;
        (previous, kept) = (demand / season, retention * kept + ordinary);
        (cut, largestCut) = (retention * cut + (demand - ordinary), Math.Max(retention * largestCut, demand - ordinary));
        return ordinary;
    }
}
