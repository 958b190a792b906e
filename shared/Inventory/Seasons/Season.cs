namespace SupplyChain.Inventory.Seasons;

/// <summary>
/// One selling season of two products, after Chen, Cai and Yan (2002). Spare premium units serve standard customers at
/// the standard price. The buyer orders before the season, and may buy more or return some once early demand is known.
/// </summary>
public sealed record Season
{
    /// <param name="correlation">Of the two products' demand, from -1 to 1.</param>
    /// <param name="informationShare">The share of demand's variance that will be resolved before the second order, from 0 to 1.</param>
    /// <param name="ordered">The first order, once it has been placed.</param>
    /// <exception cref="InvalidInputException">A value is out of range, or the prices allow no best order; the exception names the fields.</exception>
    public Season(SeasonProduct premium, SeasonProduct standard, double correlation, double informationShare, ProductPair? ordered = null)
    {
        Premium = premium;
        Standard = standard;
        Correlation = Require.InRange(correlation, -1, 1, "correlation");
        InformationShare = Require.InRange(informationShare, 0, 1, "informationShare");
        Ordered = SeasonRules.Order(ordered, "ordered");
        SeasonRules.Check(this);
    }

    public SeasonProduct Premium { get; }

    public SeasonProduct Standard { get; }

    public double Correlation { get; }

    public double InformationShare { get; }

    public ProductPair? Ordered { get; }

    /// <summary>Demand as it is known before the first order.</summary>
    internal SeasonForecast Forecast => new(Each(product => product.Mean), Each(product => product.Sd), Correlation);

    /// <summary>What a spare premium unit gains by serving a standard customer.</summary>
    internal double SubstitutionGain => Math.Max(0, Standard.ServedValue - Premium.LeftoverValue);

    internal SeasonProduct this[Grade grade] => grade == Grade.Premium ? Premium : Standard;

    internal ProductPair Each(Func<SeasonProduct, double> value) => new(value(Premium), value(Standard));

    /// <summary>What both orders cost together, less the refund for returns.</summary>
    internal double PurchaseCost(ProductPair ordered, ProductPair final)
    {
        return Cost(Premium, ordered.Premium, final.Premium) + Cost(Standard, ordered.Standard, final.Standard);

        static double Cost(SeasonProduct product, double ordered, double final) =>
            product.FirstCost * ordered + (final - ordered) * (final > ordered ? product.SecondCost : product.ReturnPrice ?? 0);
    }
}
