using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>
/// One product's part in a <see cref="SupplierCertificate"/>. Figures are for one period, and leave out the surcharges.
/// </summary>
/// <param name="Orders">The share of the periods in which any of its locations buys it.</param>
/// <param name="Reviews">When that can happen; null if its locations differ in it.</param>
/// <param name="Bound">Its part of the lower bound; null if it has none.</param>
/// <param name="BoundShare">The part of the supplier's order cost that <paramref name="Bound"/> was computed with.</param>
public sealed record JointFigures(
    Estimate Cost,
    double TextbookCost,
    double Purchases,
    double Orders,
    double TextbookOrders,
    OrderDays? Reviews,
    double? Bound,
    double BoundShare)
{
    /// <returns>Null unless the network shares a supplier's orders.</returns>
    internal static JointFigures? Of(Network network, SimulationReport chosen, SimulationReport textbook, double? bound)
    {
        LocationTerms[] buyers = [.. network.Buyers.Select(network.TermsAt)];
        if (buyers.All(terms => terms.Joint is null))
            return null;

        var reviews = buyers.Select(terms => terms.Reviews).Distinct().ToList() is [var only] ? only : null;
        return new JointFigures(
            chosen.Cost with { Mean = OwnCost(chosen) },
            OwnCost(textbook),
            chosen.CostSplit.Purchase,
            OrdersOf(chosen),
            OrdersOf(textbook),
            reviews,
            bound,
            buyers.Sum(terms => terms.Joint?.BoundShare ?? 0));

        double OwnCost(SimulationReport report) => report.Cost.Mean
            - buyers.Zip(report.Locations(), (terms, own) => terms.Joint?.Surcharge * own.Orders ?? 0).Sum();

        // A simulation counts the periods with an order. An exact price knows only each store's own.
        double OrdersOf(SimulationReport report) => report.Warehouse.Orders > 0 || report.HasWarehouse
            ? report.Warehouse.Orders
            : SupplierCertificate.OrdersOfAll(
                buyers.Zip(report.Stores, (terms, store) => ((OrderDays?)terms.Reviews, store.Orders)));
    }
}
