using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;

namespace SupplyChain.Inventory.Replanning;

/// <summary>What it would cost one buying location to order less than it wants, or more.</summary>
/// <param name="quantities">Today's orders by location.</param>
internal sealed class QuantityCosts(TodaysTrials trials, int[] quantities, int buyer)
{
    /// <summary>No order is filled up with more than the demand of this many periods.</summary>
    private const int MostPeriodsAhead = 365;

    private static readonly double[] SharesOfWanted = [0.95, 0.85, 0.7, 0.5, 0.25];

    private readonly LocationTerms terms = trials.Network.TermsAt(buyer);
    private readonly int wanted = quantities[buyer];
    private readonly double demand = trials.MeanDemand(buyer);
    private readonly double[] costsAsWanted = trials.RunCosts(quantities);

    /// <param name="room">The most that may be ordered.</param>
    public QuantityCost[] Curve(int room)
    {
        int[] less = [.. SharesOfWanted.Select(share => terms.OrderWithin((int)(share * wanted))), terms.OrderFor(1), 0];

        // The wanted quantity is the cheapest, so chance must not make any other seem cheaper than one nearer to it.
        List<QuantityCost> curve = [new(wanted, 0)];
        foreach (var units in less.Where(units => units < wanted).Distinct().OrderDescending())
            curve.Insert(0, new QuantityCost(units, Math.Max(curve[0].Cost, Simulated(units))));
        foreach (var units in More(room))
            curve.Add(new QuantityCost(units, CostOfMore(curve[^1], units)));
        return [.. curve];
    }

    /// <summary>One more pack, and then steps that double.</summary>
    private IEnumerable<int> More(int room)
    {
        var mostOfAll = Limits.Units / 2 / quantities.Length;
        var most = terms.OrderWithin((int)Math.Min(Math.Min(room, mostOfAll), wanted + MostPeriodsAhead * demand));
        var step = Math.Max(terms.CasePack, trials.Spread(buyer) / 4);
        for (var units = wanted; units < most; step *= 2)
        {
            var next = units == 0 ? 1 : (int)Math.Min(most, Math.Max(units + 1, wanted + step));
            yield return units = terms.OrderFor(next);
        }
    }

    /// <summary>
    /// A surplus may outlast the simulated periods. But a unit above the order-up-to level is held at least until demand has
    /// brought the position down to that level.
    /// </summary>
    private double CostOfMore(QuantityCost last, int units)
    {
        var network = trials.Network;
        var inStores = network.Stores.Min(store => network.FullTerms(store).HoldingCost);
        var holdingCost = buyer == 0 ? Math.Max(network.Warehouse.HoldingCost, 1e-3 * inStores) : inStores;
        var surplus = trials.Stock.PositionOf(buyer) + (last.Units + units) / 2.0 - trials.Path[0][buyer].OrderUpTo;
        var atLeast = last.Cost + holdingCost * (units - last.Units) * Math.Max(0, surplus) / demand;
        var isInSight = last.Units == wanted || surplus < trials.Horizon.Length * demand;
        return isInSight ? Math.Max(atLeast, Simulated(units)) : atLeast;
    }

    private double Simulated(int units)
    {
        int[] changed = [.. quantities];
        changed[buyer] = units;
        return trials.Extra(trials.RunCosts(trials.Dispatched(changed)), costsAsWanted).Mean;
    }
}
