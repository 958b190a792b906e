using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Purchasing;

/// <summary>
/// From what each product asks for, in <see cref="Replanner.Request"/>, to one order for each supplier. It simulates
/// nothing.
/// </summary>
public static class PurchasePlanner
{
    /// <summary>Fills up or cuts back each order to its limits, and says where it is better to wait.</summary>
    /// <param name="suppliers">The order of these, and of their products, makes no difference.</param>
    /// <param name="budget">The most that all of today's orders may be worth together.</param>
    /// <param name="today">As <see cref="NetworkStock.Today"/>.</param>
    /// <returns>One for each supplier, by id.</returns>
    /// <exception cref="InvalidInputException">
    /// The budget is out of range, or a supplier's limits contradict each other.
    /// </exception>
    public static IReadOnlyList<PurchaseOrder> Decide(
        IEnumerable<SupplierRequests> suppliers, double? budget, long today, CancellationToken cancellation = default)
    {
        var choices = suppliers.OrderBy(requests => requests.Supplier.Checked().Id, StringComparer.Ordinal)
            .Select(requests => new SupplierChoice(requests, today))
            .ToList();
        var offers = budget is { } most
            ? SharedBudget.Offers(choices, Supplier.CheckedBudget(most), cancellation)
            : [.. choices.Select(choice => choice.Decide())];
        return [.. choices.Zip(offers, (choice, offer) => new OrderWriter(choice, offer, budget).Write())];
    }
}
