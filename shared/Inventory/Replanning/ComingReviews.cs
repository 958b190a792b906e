using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// Lays a network's reviews out from today. Order days are fixed. A supplier's rhythm is not: it starts anew with each
/// order.
/// </summary>
internal static class ComingReviews
{
    /// <summary>The network with its reviews as order days, of which today's period is number 0.</summary>
    /// <param name="notBefore">
    /// By location: the periods until a rhythm's first review, or the next order day after that.
    /// </param>
    public static Network From(Network network, long today, Func<int, int> notBefore) => !network.HasOrderDays
        ? network
        : network.WithTerms((terms, location) =>
        {
            var allowed = terms.AllowedDays.From(today);
            if (terms.Reviews == terms.AllowedDays)
                return terms with { OrderDays = allowed };
            var reviews = OrderDays.OnceIn(terms.Reviews.Cycle, allowed.FirstFrom(notBefore(location)));
            return terms with { OrderDays = reviews, Joint = terms.Joint! with { Interval = 1 } };
        });
}
