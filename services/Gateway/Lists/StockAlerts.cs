using SupplyChain.Contracts.Orders;
using SupplyChain.Gateway.Orders;

namespace SupplyChain.Gateway.Lists;

/// <summary>The alerts that follow from a product's stock and orders.</summary>
internal static class StockAlerts
{
    private const double EvenChance = 0.5;

    /// <summary>Stock above the order-up-to level is too much once it would take this long to sell.</summary>
    private const int ExcessWeeks = 4;

    private const int MostNamed = 3;

    public static IEnumerable<Alert> Of(IndexedProduct product, CurrentOrders? orders)
    {
        if (orders is null)
            return [];
        if (orders.Proposal is not { } proposal)
            return Withheld(product, orders);

        // Where all locations together have too much, a row for each store would only repeat it.
        var excess = proposal.Lines.Select(line => Excess(product, line)).OfType<Alert>().ToList();
        return proposal.Lines
            .SelectMany(line => new[] { RunningOut(product, line), Overdue(product, line) })
            .Concat(excess.Find(alert => alert.Store is null) is { } overall ? [overall] : excess)
            .Append(Stale(product, proposal))
            .OfType<Alert>();
    }

    public static Alert NeverCounted(IndexedProduct product) =>
        Alert.OfWhole(AlertKind.MissingStock, product, "It has no stock figures, so nothing is ordered.");

    private static Alert? RunningOut(IndexedProduct product, ProposedLine line)
    {
        var reason = line.Order.Reason;
        if (reason.ChanceOfRunningOut < EvenChance)
            return null;

        // Once today's order is accepted it counts as on order, but it arrives no sooner for that.
        var supply = (double)reason.OnHand + reason.OnOrder;
        var beforeArrival = reason.Demand * (reason.Periods - 1) / reason.Periods - (supply - (line.Accepted ?? 0));
        var afterArrival = reason.Demand - (supply + line.Order.Quantity);
        var units = Math.Max(1, Math.Max(beforeArrival, afterArrival));
        var who = line.IsWarehouse ? "All locations together are" : "It is";
        var text = $"{who} {100 * reason.ChanceOfRunningOut:F0}% likely to run out, by about {Units(units)}.";
        return At(line, AlertKind.RunningOut, product, units, text);
    }

    private static Alert? Excess(IndexedProduct product, ProposedLine line)
    {
        var (position, level) = (line.Order.Position, Math.Max(0, line.Order.Levels.OrderUpTo));
        var tolerated = Math.Max(ExcessWeeks * line.Demand * product.PeriodsPerWeek, line.Terms.OrderFor(1));
        if (position - level <= tolerated)
            return null;
        var where = line.IsWarehouse ? " in all locations" : "";
        var text = $"{Units(position)} are in stock or on order{where}, where the plan goes up to {level:N0}.";
        return At(line, AlertKind.ExcessStock, product, position - level, text);
    }

    private static Alert? Overdue(IndexedProduct product, ProposedLine line)
    {
        var late = line.OpenOrders.Where(delivery => delivery.DueIn < 0).ToList();
        if (late.MinBy(delivery => delivery.DueIn) is not { } oldest)
            return null;
        var units = late.Sum(delivery => (double)delivery.Units);
        var text = $"The delivery of {Units(units)} has been due since {oldest.Due}.";
        return At(line, AlertKind.OverdueOrder, product, units, text) with { Period = oldest.Due };
    }

    private static Alert? Stale(IndexedProduct product, OrderProposal proposal)
    {
        if (proposal.StockAge < 1)
            return null;
        var units = product.Stock!.Demand * proposal.StockAge;
        var text = $"Its stock was counted on {proposal.StockAsOf:yyyy-MM-dd}, and about {Units(units)} have sold since.";
        return Alert.Of(AlertKind.StaleStock, product, store: null, units, text);
    }

    private static Alert[] Withheld(IndexedProduct product, CurrentOrders orders)
    {
        var uncounted = orders.Uncounted.Except(product.EndedStores).ToList();
        if (uncounted.Count > 0)
        {
            var more = uncounted.Count > MostNamed ? $" and {uncounted.Count - MostNamed:N0} more" : "";
            var text = $"There is no stock figure for {string.Join(", ", uncounted.Take(MostNamed))}{more}, "
                + "so nothing is ordered.";
            return [Alert.OfWhole(AlertKind.MissingStock, product, text)];
        }
        // A failure has an alert of its own.
        return orders is { Uncounted: [], Withheld: { } reason } && product.Row.Problem is null
            ? [Alert.OfWhole(AlertKind.OrdersWithheld, product, reason)]
            : [];
    }

    private static Alert At(ProposedLine line, AlertKind kind, IndexedProduct product, double units, string text) =>
        line.IsWarehouse
            ? Alert.Of(kind, product, store: null, units, text).AtWarehouse()
            : Alert.Of(kind, product, line.Order.Id, units, text);

    private static string Units(double units) => $"{units:N0}" is var number and not "1" ? $"{number} units" : "1 unit";
}
