using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using static SupplyChain.Services.Tests.Lists.Seeds;

namespace SupplyChain.Services.Tests.Lists;

/// <summary>Weekly tea, daily milk and monthly jam. Whatever has ended or is deleted has figures that would show.</summary>
public sealed class SeededChain : IAsyncLifetime
{
    private readonly DataFolder folder = new();

    internal Platform Platform { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Platform = await Platform.StartAsync(folder);
        await SeedTeaAsync();
        await SeedMilkAsync();
        var missed = new FillRateShortfall("South", 0.95, 0.8, 26);
        var jam = Policy(52, 104, demand: 52) with { UnitValue = 1, MissedTargets = [missed] };
        await Platform.SeedAsync(Entry("jam") with { PeriodsPerYear = 12, Policy = jam }, Withheld("jam", "South"));
        foreach (var (id, life) in new[] { ("old", ProductLife.Ended), ("gone", ProductLife.Deleted) })
        {
            var orders = Orders(id, Line("warehouse", 9_000, 10, 9_000, 1), Line("North", 9_000, 10, 9_000));
            await Platform.SeedAsync(Entry(id) with { Life = life, Problem = "It broke." }, orders);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Platform.DisposeAsync();
        folder.Dispose();
    }

    private Task SeedTeaAsync()
    {
        var entry = Entry("tea") with
        {
            Stores = ["North", "South", "Shut"],
            EndedStores = ["Shut"],
            Labels = new("Drinks", "Leaf & Co"),
            Overridden = ["North"],
            Policy = Policy(100, 110, demand: 30) with { Purchases = 70, UnitValue = 2.25 },
        };
        var orders = Orders(
            "tea",
            Line("warehouse", onHand: 100, demand: 30, quantity: 200, unitCost: 2),
            Line("North", onHand: 10, demand: 20, quantity: 30, unitCost: 0.5),
            Line("South", onHand: 40, demand: 10),
            Line("Shut", onHand: 9_000, demand: 9_000, quantity: 9_000));
        return Platform.SeedAsync(entry, orders.Projecting([120, 300]) with { Pending = [new("a", [new("North", 24)])] });
    }

    /// <summary>It comes straight from a supplier, and has no unit cost.</summary>
    private Task SeedMilkAsync()
    {
        var entry = Entry("milk") with
        {
            Stores = ["North"],
            PeriodsPerYear = 365,
            Policy = Policy(1, 2, demand: 2) with { HoldingCost = 0.001 },
        };
        var orders = Orders("milk", Line("North", onHand: 26, demand: 2, quantity: 12) with { Buys = true });
        return Platform.SeedAsync(entry, orders.Projecting(Enumerable.Range(1, 20)));
    }
}
