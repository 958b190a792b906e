using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Optimizer.Stock;

/// <summary>The policy behind a product's orders, kept so that new stock alone needs no search.</summary>
/// <param name="Basis">A hash of all that the search depended on.</param>
[StoredIn("optimizer.order-policies")]
internal sealed record OrderPolicy(string Basis, Policy Policy)
{
    /// <summary>Shares of a supplier's bound change no order, and are left out.</summary>
    /// <param name="network">Without the rhythm.</param>
    public static string BasisOf(Network network, ProductRhythm? rhythm, PlanningChoices choices, int seed)
    {
        if (rhythm is not null)
        {
            var buyers = rhythm.Buyers.ToDictionary(buyer => buyer.Key, buyer => buyer.Value with { BoundShare = 0 });
            network = (rhythm with { Buyers = buyers }).ApplyTo(network);
        }
        return Fingerprint.Of(new { network, choices, Seed = seed });
    }

    /// <summary>
    /// From cold. The published levels change only when that pays, so orders that followed them would depend on the order of
    /// past events.
    /// </summary>
    public static Policy Search(Network network, PlanOptions options, CancellationToken cancellation) =>
        Replanner.Levels(network, Replanner.Bound(network, options, cancellation), null, options, cancellation).Policy;
}
