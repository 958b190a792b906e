using SupplyChain.Contracts.Orders;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Lists;

/// <summary>A product's stock and today's orders, without its ended stores.</summary>
/// <param name="Round">What an acceptance names as its <c>proposal</c>.</param>
/// <param name="Units">On hand in all locations, with accepted shipments that are between two of them.</param>
/// <param name="Value">Of those units. Null without a unit cost.</param>
/// <param name="Projected">The units that are expected to be on hand after 1, 2, 3 and more weeks.</param>
internal sealed record IndexedStock(
    long Round,
    string? Today,
    DateTimeOffset AsOf,
    int Age,
    IndexedLine[] Lines,
    double Units,
    double? Value,
    float[] Projected)
{
    public const int WeeksProjected = 13;

    /// <summary>The stores' forecast a period.</summary>
    public double Demand { get; } = Lines.Where(line => !line.IsWarehouse).Sum(line => line.Demand);

    /// <returns>Null if there is no proposal.</returns>
    public static IndexedStock? Of(CurrentOrders orders, ProductEntry entry, double periodsPerWeek)
    {
        if (orders.Proposal is not { } proposal)
            return null;
        var open = orders.Lines().Where(line => line.IsWarehouse || !entry.EndedStores.Contains(line.Order.Id)).ToList();
        var warehouseCost = open.Find(line => line.IsWarehouse)?.Terms.UnitCost ?? 0;
        IndexedLine[] lines = [.. open.Select(line => IndexedLine.Of(line, warehouseCost, entry.Buyers))];

        var shipped = open.Sum(AcceptedShipments);
        var units = shipped + lines.Sum(line => Math.Max(0.0, line.OnHand));
        var value = shipped * warehouseCost + lines.Sum(line => Math.Max(0, line.OnHand) * line.UnitValue);
        var weeks = Enumerable.Range(1, WeeksProjected);
        return new IndexedStock(
            orders.Round,
            proposal.Today is null ? null : string.Intern(proposal.Today),
            proposal.StockAsOf,
            proposal.StockAge,
            lines,
            units,
            lines.Any(line => line.UnitValue > 0) ? value : null,
            [.. weeks.Select(week => (float)UnitsAfter(week * periodsPerWeek, units, orders.Projection))]);
    }

    public IndexedLine? LineOf(string store) => Array.Find(Lines, line => !line.IsWarehouse && line.Location == store);

    private static double AcceptedShipments(ProposedLine line) =>
        line.Buys ? 0 : line.OpenOrders.Where(delivery => delivery.IsAccepted).Sum(delivery => (double)delivery.Units);

    /// <summary>On a straight line between the ends of two periods, and level after the last.</summary>
    private static double UnitsAfter(double periods, double now, IReadOnlyList<ProjectedPeriod> projection)
    {
        var whole = (int)periods;
        return double.Lerp(After(whole), After(whole + 1), periods - whole);

        double After(int count) => projection.Take(count).LastOrDefault()?.OnHand ?? now;
    }
}
