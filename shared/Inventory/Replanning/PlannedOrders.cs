using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>How much is worked out beside today's quantities. Each includes those before it.</summary>
internal enum OrderDetail
{
    Quantities,
    WaitingCost,
    QuantityCosts,
}

/// <summary>One location's part of today's decision.</summary>
/// <param name="Request">What its levels ask for.</param>
/// <param name="Costs">Of other quantities; null unless it buys and they were asked for.</param>
/// <param name="Demand">The forecast for an average coming period.</param>
internal readonly record struct PlannedOrder(
    int Position, Levels Levels, int Request, int Quantity, OrderLimit? Limit, QuantityCost[]? Costs, double Demand);

/// <param name="Locations">With the warehouse first.</param>
/// <param name="Waits">What it costs to wait, first for the next order day. Empty if that was not worked out.</param>
internal sealed record PlannedOrders(PlannedOrder[] Locations, LongerWait[] Waits)
{
    public int[] Quantities => [.. Locations.Select(order => order.Quantity)];

    /// <summary>
    /// Today's quantities with the supplier's decision in them. A warehouse that counted on its purchase may then ship less.
    /// </summary>
    /// <param name="quantities">By location, with the warehouse first.</param>
    /// <param name="purchases">This product's lines.</param>
    public static int[] Settle(Network network, DatedStock stock, int[] quantities, IEnumerable<PurchasedLine> purchases)
    {
        var byLocation = purchases.ToDictionary(line => line.Location, line => line.Quantity);
        int[] settled = [.. quantities];
        foreach (var buyer in network.Buyers)
            settled[buyer] = byLocation.GetValueOrDefault(network.IdAt(buyer), settled[buyer]);
        if (settled.SequenceEqual(quantities))
            return quantities;

        var positions = stock.Positions();
        var dispatcher = new Dispatcher(network, Rationing.Marginal);
        var orders = Replenishment.Decide(network, dispatcher, FittedLevels.Asking(settled, positions), positions);
        return [network.HasWarehouse ? orders.Warehouse : 0, .. orders.Shipments];
    }

    public PurchaseRequest ToRequest(string product, Network network)
    {
        var isDue = network.Buyers.Any(buyer => Locations[buyer] is { Request: > 0, Quantity: > 0 });
        var untilNextOrderDay = Waits.FirstOrDefault()?.Cost ?? default;
        return new PurchaseRequest(product, [.. network.Buyers.Select(LineOf)], untilNextOrderDay, isDue)
        {
            LongerWaits = [.. Waits.Skip(1)],
        };

        PurchaseLine LineOf(int buyer)
        {
            var (terms, order) = (network.TermsAt(buyer), Locations[buyer]);
            return new PurchaseLine(
                network.IdAt(buyer),
                order.Quantity,
                terms.UnitCost,
                terms.UnitSize ?? 1,
                terms.CasePack,
                terms.OrderFor(1),
                order.Demand,
                terms.LeadTime + terms.LeadTimePart,
                order.Costs ?? [new QuantityCost(order.Quantity, 0)]);
        }
    }
}
