using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>What a buyer's best levels cost a period, and how many orders a period they place.</summary>
/// <param name="Cost">Without the surcharge that they were chosen under.</param>
internal readonly record struct BuyerOutcome(double Cost, double Orders);

/// <summary>
/// One location that orders one product from the supplier: a store of a <see cref="SupplierMember.StandIn"/>.
/// </summary>
internal sealed record Buyer(string Product, Store StandIn)
{
    /// <summary>What it costs to hold one period's demand for a period.</summary>
    public double HoldingRate => StandIn.Terms.HoldingCost * StandIn.Demand.Mean;

    /// <param name="surcharge">On top of its own order cost.</param>
    public BuyerOutcome Solve(double surcharge, int interval)
    {
        var store = StandIn with { Terms = StandIn.Terms.Sharing(new JointOrder(interval, surcharge, 0)) };
        var alone = new StoreAlone(new Network(LocationTerms.NoWarehouse, [store]), store);
        return new BuyerOutcome(alone.Cost - surcharge * alone.Orders, alone.Orders);
    }
}
