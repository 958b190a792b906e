using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>A store, or the warehouse with all stock below it, on its own over a horizon. Positions are counted in lots of <see cref="Lot"/> units.</summary>
internal sealed class PathLocation
{
    /// <summary>How many times the usual order and safety stock the tables leave room for.</summary>
    private const int Headroom = 4;

    private const int CoarsePositions = 256;

    /// <summary>Kept only in a coarse location, which is solved many times.</summary>
    private readonly Dictionary<(int, int), CostCurve>? stockCosts;
    private int[]? unsold;

    /// <param name="terms">On the echelon basis.</param>
    private PathLocation(LocationTerms terms, DemandPath demand, int opening, int span, int lot, bool coarse) =>
        (Terms, Demand, Opening, Span, Lot, stockCosts) = (terms, demand, opening, span, lot, coarse ? [] : null);

    public LocationTerms Terms { get; }

    public DemandPath Demand { get; }

    public int Opening { get; }

    /// <summary>How far from 0 costs are tabulated. It decides how tight a bound is, never whether it holds.</summary>
    public int Span { get; }

    public int Lot { get; }

    /// <param name="full">The terms by which the location's orders are sized, with the lead time to the shelf.</param>
    public static PathLocation InUnits(LocationTerms terms, LocationTerms full, DemandPath demand, int opening, int reach)
    {
        var covered = Math.Max(Math.Abs(opening), (full.LeadTime + 1) * demand.HighestMean);
        var span = covered + Headroom * (1 + TableSizes.PositionsInUse(full, demand.HighestMean, demand.HighestSd));
        return new PathLocation(terms, demand, opening, (int)Math.Min(span, reach), 1, coarse: false);
    }

    /// <summary>In lots so large that a solution takes the same time at any volume.</summary>
    public PathLocation Coarse()
    {
        var lot = Math.Max(1, Span / CoarsePositions);
        return new PathLocation(Terms, Demand.InLots(lot), (int)Math.Round((double)Opening / lot), Span / lot, lot, coarse: true);
    }

    /// <summary>The expected holding and backorder cost at the end of one period, by the position in an earlier one, with no arrivals beyond that position.</summary>
    public CostCurve StockCosts(int from, int period)
    {
        if (stockCosts?.GetValueOrDefault((from, period)) is { } known)
            return known;

        var costs = CostCurve.OfStock(Terms.HoldingCost * Lot, Terms.BackorderCost * Lot, Demand.Between(from, period + 1));
        stockCosts?.Add((from, period), costs);
        return costs;
    }

    /// <summary>The least that is left of the opening stock when a period starts; null once it may have run out.</summary>
    public int? Unsold(int period) => period < (unsold ??= [.. LeastUnsold()]).Length ? unsold[period] : null;

    /// <summary>The cost of each position at a price a unit.</summary>
    public CostCurve Priced(double price) => new(0, [0], price * Lot, price * Lot);

    private IEnumerable<int> LeastUnsold()
    {
        var sold = DemandTable.Constant(0);
        for (var period = 0; period < Demand.Length && sold.Most <= Opening; sold = sold.Plus(Demand[period++]))
            yield return Opening - sold.Most;
    }
}
