using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files;

/// <summary>
/// Says which levels hold only if they are not checked in every period, for those who use the levels alone.
/// </summary>
public static class ReviewNotes
{
    /// <param name="period">What a period is, such as "week".</param>
    public static IEnumerable<string> Of(
        IEnumerable<(string Product, Network Network)> products, string period = "period", bool withWarehouse = true)
    {
        var byRule =
            from product in products
            from location in Locations(product.Network).Skip(withWarehouse ? 0 : 1)
            let rule = RuleOf(location.Terms, period)
            where rule is not null
            group product.Product by (location.Whose, rule);
        return byRule.Select(alike =>
            $"For {CellText.List(alike.Distinct())}, {alike.Key.Whose} levels hold only if they are checked "
            + $"{alike.Key.rule}. Checked every {period}, they order sooner and more often than was priced. "
            + "\"supplychain replenish\" heeds that.");
    }

    /// <summary>Such as "once in 3 weeks"; null for levels that are checked in every period.</summary>
    public static string? RuleOf(LocationTerms terms, string period = "period") =>
        (terms.Joint?.Interval ?? 1, terms.OrderDays) switch
        {
            ( > 1 and var interval, _) => $"once in {interval} {period}s, together with the supplier's other products",
            (_, { Days.Count: 1, Cycle: > 1 } days) => $"once in {days.Cycle} {period}s, on the order day",
            (_, { } days) when days.Days.Count < days.Cycle =>
                $"on the order days, {days.Days.Count} in {days.Cycle} {period}s",
            _ => null,
        };

    private static IEnumerable<(string Whose, LocationTerms Terms)> Locations(Network network)
    {
        var areAlike = network.Stores.Select(store => RuleOf(store.Terms)).Distinct().Count() == 1;
        return network.Stores.Select(store => (areAlike ? "the stores'" : "some stores'", store.Terms))
            .Prepend(("the warehouse's", network.Warehouse));
    }
}
