using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.Optimizer.Purchasing;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Services.Tests.Purchasing;

public sealed class PurchaseDurabilityTests : IDisposable
{
    private static readonly Supplier WithMinimum = new("a") { MinimumValue = 600 };

    private readonly DataFolder folder = new();
    private readonly Dictionary<string, int> onHand = new() { ["a1"] = 50, ["a2"] = 240 };

    public void Dispose() => folder.Dispose();

    /// <summary>Each count turns the supplier's verdict, and so changes the other product's line too.</summary>
    [Fact]
    public async Task A_crash_after_any_one_write_of_a_decision_ends_with_the_right_orders()
    {
        var platform = await OpenAsync(WithMinimum);
        var writes = 0;
        for (var crashed = true; crashed;)
        {
            writes++;
            var count = JointShop.Count("a1", onHand["a1"] = writes % 2 == 0 ? 50 : 900, minute: writes);
            (platform, crashed) = await CrashAsync(platform, writes, on => on.PostAsync("/api/stock-updates", count));

            var order = (await platform.PurchaseOrderAsync("a"))!.Order;
            Assert.Equal((writes, writes % 2 == 0 ? 600 : 0), (writes, order.Value));
            foreach (var product in onHand.Keys)
            {
                var bought = order.Lines.Where(line => line.Product == product).Sum(line => line.Quantity);
                Assert.Equal((writes, bought), (writes, await platform.QuantityAsync(product)));
            }
        }

        await platform.DisposeAsync();
        Assert.True(writes > 50, $"It took only {writes} writes, so the crashes cannot have reached the other product.");
    }

    /// <summary>From there on, the products' rounds are like any others.</summary>
    [Fact]
    public async Task A_crash_after_any_one_write_of_new_terms_ends_in_their_rhythm()
    {
        var platform = await OpenAsync(new Supplier("a"));
        for (var writes = 1; writes <= 20; writes++)
        {
            // Shared orders begin, get dearer and end, in turn.
            var supplier = new Supplier("a") { OrderCost = 150 * (writes % 3) * (writes % 3) };
            (platform, var crashed) = await CrashAsync(platform, writes, on => on.SendAsync(supplier));

            Assert.True(crashed);
            await platform.AssertAsInARowAsync(onHand, null, supplier);
        }
        await platform.DisposeAsync();
    }

    [Fact]
    public async Task Two_replicas_fed_shuffled_duplicates_order_what_the_steps_in_a_row_do()
    {
        var supplier = new Supplier("a") { OrderCost = 150, MinimumValue = 600 };
        (onHand["a3"], onHand["a4"]) = (0, 0);
        await using Platform one = await OpenAsync(supplier), other = await Platform.StartAsync(folder);

        var random = new Random(3);
        var counts = (
            from minute in Enumerable.Range(1, 5)
            from product in onHand.Keys.ToList()
            select JointShop.Count(product, onHand[product] = random.Next(300), minute)).ToList();
        var tripled = Shop.Steady("a2", 15, JointShop.Today).Select(row => row with { Units = 3 * row.Units });
        var sales = Shop.Totals("tripled", tripled);
        (string Channel, string Body)[] events =
            [.. counts.Concat(counts).Select(count => ("stock-updates", $"{count}")), ("demand-updates", $"{sales}")];
        random.Shuffle(events);
        foreach (var (index, (channel, body)) in events.Index())
            (await (index % 2 == 0 ? one : other).PostAsync($"/api/{channel}", body)).Succeeded();
        await one.IdleAsync(relearned: true);

        Assert.InRange((await other.AssertAsInARowAsync(onHand, null, supplier))[0].Value, 600, 10_000);
    }

    [Fact]
    public async Task A_decision_that_was_lost_is_made_again()
    {
        await using var platform = await OpenAsync(WithMinimum, "--SupplyChain:StalledAfterSeconds=4");
        await platform.Services.GetRequiredService<Documents<DecisionTurn>>().UpdateAsync(
            Keys.OfSupplier("a"), turn => new(turn! with { BusySince = DateTimeOffset.UtcNow }), CancellationToken.None);

        await platform.PublishAsync("stock-updates", JointShop.Count("a1", onHand["a1"] = 0));
        await platform.IdleAsync();

        await platform.AssertAsInARowAsync(onHand, null, WithMinimum);
    }

    [Fact]
    public async Task A_live_update_does_not_wait_with_an_upload_for_the_rest_of_it()
    {
        await using var platform = await Platform.StartAsync(folder);
        await platform.DefineAsync(WithMinimum);
        // The last product's round cannot get past its policy, so the upload stays under way.
        platform.Store.Refuse(Subject.Product("z1").KeyOf(Key.Part(1)));
        var opening = platform.OpenAsync(new(onHand) { ["z1"] = 0 });
        var key = Subject.Product("a1").KeyOf();
        await Platform.EventuallyAsync(
            async () => await platform.StoredAsync<RoundState>(key) is { IsParked: true } state ? state : null);

        var told = await platform.PublishAsync("stock-updates", JointShop.Count("a1", onHand["a1"] = 0));

        Assert.Equal(2, told.Causes().Count);
        Assert.False(opening.IsCompleted);
        platform.Store.Refuse("nothing");
        await opening;
        await platform.AssertAsInARowAsync(onHand, null, WithMinimum);
    }

    /// <summary>Cuts a step short, and then sends it again as its sender would.</summary>
    private async Task<(Platform Platform, bool Crashed)> CrashAsync(
        Platform platform, int writes, Func<Platform, Task<Reply>> send)
    {
        platform.Store.FailAfter(writes);
        await send(platform);
        await platform.IdleAsync(() => platform.Store.IsDown);
        var crashed = platform.Store.IsDown;
        await platform.DisposeAsync();

        platform = await Platform.StartAsync(folder);
        (await send(platform)).Succeeded();
        await platform.IdleAsync();
        return (platform, crashed);
    }

    private async Task<Platform> OpenAsync(Supplier supplier, params string[] settings)
    {
        var platform = await Platform.StartAsync(folder, settings);
        await platform.DefineAsync(supplier);
        await platform.OpenAsync(onHand);
        return platform;
    }
}
