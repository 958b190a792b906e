using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Services.Tests.Lists;

/// <summary>The documents that rounds leave behind, with figures that can be added up by hand.</summary>
internal static class Seeds
{
    public static readonly DateTimeOffset Counted = new(2024, 6, 10, 6, 0, 0, TimeSpan.Zero);

    /// <summary>A weekly product of the stores North and South, which sell 10 a week together.</summary>
    public static ProductEntry Entry(string id, double unitValue = 1) => new(id, 1, ["North", "South"], null, 0)
    {
        PeriodsPerYear = 52,
        Policy = Policy(cost: 1, textbookCost: 1, demand: 10) with { UnitValue = unitValue },
    };

    public static PolicySummary Policy(double cost, double textbookCost, double demand) =>
        new(1, cost, textbookCost, 0, null, 0.95, Counted, Counted) { Demand = demand, Purchases = 0, UnitValue = 0 };

    /// <summary>A line with nothing wrong: its stock is at its order-up-to level, and it will not run out.</summary>
    public static ProposedLine Line(string location, int onHand, double demand, int quantity = 0, double unitCost = 0)
    {
        var reason = new OrderReason(
            onHand, 0, 0, Periods: 3, 3 * demand, 0, ChanceOfRunningOut: 0.1, ChanceWithoutOrder: 0.7);
        var order = new OrderLine(location, quantity, onHand, new Levels(-1, onHand), quantity, reason);
        var (terms, isWarehouse) = (new LocationTerms(2, 1, 1) { UnitCost = unitCost }, location == "warehouse");
        return new ProposedLine(order, isWarehouse, Buys: isWarehouse, terms, Counted, onHand, [], demand, "2024-06-24");
    }

    public static CurrentOrders Orders(string product, params ProposedLine[] lines) =>
        new(product, 7, Counted, new OrderProposal("2024-06-10", lines, Counted, 0, [], []), []);

    public static CurrentOrders Withheld(string product, params string[] uncounted) =>
        new(product, 7, Counted, null, []) { Withheld = "Some stock is not known.", Uncounted = uncounted };

    public static CurrentOrders Projecting(this CurrentOrders orders, IEnumerable<int> onHand) =>
        orders with { Projection = [.. onHand.Select(units => new ProjectedPeriod(units, 0, 0, 0, 0))] };

    /// <summary>As another replica would write them: this one is not told.</summary>
    public static async Task SeedAsync(this Platform platform, ProductEntry entry, CurrentOrders? orders = null)
    {
        await WriteAsync(entry);
        if (orders is not null)
            await WriteAsync(orders);

        Task WriteAsync<T>(T document)
            where T : class => platform.Services.GetRequiredService<Documents<T>>()
            .UpdateAsync(Subject.Product(entry.Id).KeyOf(), _ => new(document), CancellationToken.None);
    }

    /// <summary>Some fields of each item, as text that is easy to compare.</summary>
    public static IEnumerable<string> Fields(this JsonNode? items, params string[] names) =>
        items.Items().Select(item => item.Values(names));

    public static string Values(this JsonNode? item, params string[] names) =>
        string.Join(' ', names.Select(name => Text(item![name])));

    private static string Text(JsonNode? field) => field switch
    {
        null => "null",
        JsonValue value when value.TryGetValue(out double number) => $"{Math.Round(number, 2)}",
        JsonArray items => $"[{string.Join(',', items)}]",
        _ => field.ToString(),
    };
}
