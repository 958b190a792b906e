using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>
/// What a supplier's products cost together, with its order cost, and the bound on that. Figures are for one period.
/// </summary>
/// <param name="Products">How many there are.</param>
/// <param name="TextbookCost">Of their textbook policies, on the same days of review.</param>
/// <param name="Purchases">The part of both costs that is unit costs.</param>
/// <param name="Orders">The share of the periods in which anything is ordered.</param>
/// <param name="LowerBound">
/// A cost that no policy of any kind can go below; null unless every product has its part of one.
/// </param>
public sealed record SupplierCertificate(
    string Supplier, int Products, Estimate Cost, double TextbookCost, double Purchases, double Orders, double? LowerBound)
{
    /// <summary>
    /// Cost over lower bound, less 1: the most that any other policy could still save, up to the cost's error.
    /// </summary>
    public double? Gap => Savings.Gap(Cost.Mean, LowerBound);

    /// <summary>The share that is saved of the textbook's cost without purchases.</summary>
    public double Saving => Savings.Share(Cost.Mean, TextbookCost, Purchases);

    /// <param name="products">From <see cref="PlanResult.Joint"/>. They may come from different coordinations.</param>
    public static SupplierCertificate Of(Supplier supplier, IReadOnlyList<JointFigures> products)
    {
        var orders = OrdersOfAll(products.Select(product => (product.Reviews, product.Orders)));
        var textbookOrders = OrdersOfAll(products.Select(product => (product.Reviews, product.TextbookOrders)));
        var purchases = products.Sum(product => product.Purchases);

        // Products may have been planned with one seed.
        var own = Estimate.SumInStep(products.Select(product => product.Cost));
        var cost = own with { Mean = own.Mean + supplier.OrderCost * orders };

        // A policy's cost is linear in the shares, and not negative without them. So if they add up to too much, the bound
        // holds once it is scaled down as they would have to be.
        var shares = products.Sum(product => product.BoundShare);
        var scale = shares > supplier.OrderCost ? supplier.OrderCost / shares : 1;
        var bound = products.All(product => product.Bound is not null)
            ? scale * products.Sum(product => product.Bound)
            : null;
        var textbookCost = supplier.OrderCost * textbookOrders + products.Sum(product => product.TextbookCost);
        return new SupplierCertificate(supplier.Id, products.Count, cost, textbookCost, purchases, orders, bound);
    }

    /// <summary>
    /// Demands are independent, so how often any is ordered follows from how often each is. Those on other days are taken
    /// never to share an order, which can only overstate the cost.
    /// </summary>
    internal static double OrdersOfAll(IEnumerable<(OrderDays? Reviews, double Orders)> buyers) => Math.Min(
        1,
        buyers.GroupBy(buyer => buyer.Reviews, buyer => buyer.Orders)
            .Sum(alike => alike.Key is { } days ? OrderRhythm.OrdersOfAll(alike, days.MeanGap) : alike.Sum()));
}
