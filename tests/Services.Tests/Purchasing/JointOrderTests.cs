using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Services.Tests.Purchasing;

/// <summary>A supplier's products are decided together, and each hears only of what concerns it.</summary>
public sealed class JointOrderTests : OwnPlatform
{
    private static readonly Supplier WithMinimum = new("a") { MinimumValue = 700 };

    private readonly Dictionary<string, int> onHand = new() { ["a1"] = 50, ["a2"] = 190, ["a3"] = 260 };

    [Theory]
    [InlineData(3)]
    // More than are coordinated in every round, and than the backlog lets in at a time.
    [InlineData(24)]
    public async Task An_upload_is_planned_once_and_orders_what_the_steps_in_a_row_do(int products)
    {
        var supplier = new Supplier("a") { OrderCost = 30 * products, MinimumValue = 100 };
        var stock = Enumerable.Range(1, products).ToDictionary(i => $"a{i}", i => 40 * (i % 5));
        await Platform.DefineAsync(supplier);
        await Platform.OpenAsync(stock);

        Assert.Equal(PurchaseVerdict.Order, (await Platform.AssertAsInARowAsync(stock, null, supplier))[0].Verdict);
        var told = (await Platform.NotificationsAsync()).Where(each => each["product"] is not null).ToList();
        Assert.Equal(2 * products, told.Count);
        var plan = (await Platform.StoredAsync<SupplierPlan>(Keys.OfSupplier("a")))!;
        Assert.InRange(plan.Rhythm!.Interval, 2, 6);
        Assert.Equal(products, plan.Certificate!.Products);
        Assert.InRange(plan.Certificate.LowerBound!.Value / plan.Certificate.Cost.Mean, 0.5, 1.01);
    }

    [Fact]
    public async Task One_products_count_fills_up_or_frees_the_others_without_a_search()
    {
        await Platform.DefineAsync(WithMinimum);
        await Platform.OpenAsync(onHand);
        var filled = (await Platform.AssertAsInARowAsync(onHand, null, WithMinimum))[0];
        Assert.Equal((PurchaseVerdict.Order, LimitKind.MinimumValue), (filled.Verdict, filled.Limit));
        var before = (await Platform.NotificationsAsync()).Count;

        await Platform.PublishAsync("stock-updates", JointShop.Count("a1", onHand["a1"] = 900));
        await Platform.IdleAsync();

        await Platform.AssertAsInARowAsync(onHand, null, WithMinimum);
        var since = (await Platform.NotificationsAsync()).Skip(before).Where(each => each["product"] is not null).ToList();
        Assert.Equal(["a1", "a2", "a3"], since.Select(each => $"{each["product"]}").Order());
        Assert.All(since, each => Assert.Equal("orders.proposed", $"{each["type"]}"));
    }

    [Fact]
    public async Task A_count_that_changes_no_other_line_announces_no_other_product()
    {
        var supplier = new Supplier("a") { MinimumValue = 10 };
        await Platform.DefineAsync(supplier);
        await Platform.OpenAsync(onHand);
        var before = (await Platform.NotificationsAsync("a2")).Count;

        await Platform.PublishAsync("stock-updates", JointShop.Count("a1", onHand["a1"] = 10));
        await Platform.IdleAsync();

        await Platform.AssertAsInARowAsync(onHand, null, supplier);
        Assert.Equal(before, (await Platform.NotificationsAsync("a2")).Count);
    }

    [Fact]
    public async Task One_products_sales_replan_no_other_of_its_supplier_but_a_new_period_does()
    {
        var stock = Enumerable.Range(1, 14).Select(i => $"a{i}").Append("b1").ToDictionary(product => product, _ => 0);
        await Platform.DefineAsync(new Supplier("a") { OrderCost = 400 });
        await Platform.OpenAsync(stock);
        await Platform.IdleAsync(relearned: true);

        // The product with no rhythm shows that the patterns have changed.
        var corrected = Shop.Steady("a1", 20, 21).Select(row => row with { Units = row.Units + 15 });
        Assert.Equal(["a1", "b1"], await PlannedAfterAsync(Shop.Totals("correction", corrected)));
        var nextWeek = Shop.Steady("a1", JointShop.Today, JointShop.Today + 1);
        Assert.Equal(stock.Keys.Order(), await PlannedAfterAsync(Shop.Totals("next-week", nextWeek)));

        async Task<IEnumerable<string>> PlannedAfterAsync(JsonNode update)
        {
            var before = (await Platform.NotificationsAsync()).Count;
            await Platform.UpdateAsync(update);
            await Platform.IdleAsync(relearned: true);
            var since = (await Platform.NotificationsAsync()).Skip(before);
            return since
                .Where(each => $"{each["type"]}".StartsWith("policy."))
                .Select(each => $"{each["product"]}")
                .Distinct()
                .Order();
        }
    }

    [Fact]
    public async Task Terms_and_a_budget_that_come_and_go_give_the_orders_of_those_that_stand()
    {
        Supplier plain = new("a"), other = new("b"), dear = new("a") { OrderCost = 150 };
        onHand["b1"] = 0;
        await Platform.OpenAsync(onHand);
        var free = (await Platform.AssertAsInARowAsync(onHand, null, plain, other)).Sum(order => order.Value);

        await Platform.DefineAsync(dear);
        await Platform.AssertAsInARowAsync(onHand, null, dear, other);

        await Platform.SetBudgetAsync(free / 2);
        var cut = await Platform.AssertAsInARowAsync(onHand, free / 2, dear, other);
        Assert.InRange(cut.Sum(order => order.Value), free / 4, free / 2);

        await Platform.DefineAsync(plain);
        await Platform.AssertAsInARowAsync(onHand, free / 2, plain, other);
        Assert.Null(await Platform.StoredAsync<SupplierPlan>(Keys.OfSupplier("a")));

        await Platform.SetBudgetAsync(null);
        Assert.Equal(free, (await Platform.AssertAsInARowAsync(onHand, null, plain, other)).Sum(order => order.Value));
    }

    [Theory]
    [InlineData(700, null)]
    [InlineData(0, 200.0)]
    public async Task An_accepted_order_causes_no_second_one(double minimum, double? budget)
    {
        await Platform.DefineAsync(new Supplier("a") { MinimumValue = minimum, Budget = budget });
        await Platform.OpenAsync(onHand);
        var proposed = (await Platform.PurchaseOrderAsync("a"))!;

        foreach (var line in proposed.Order.Lines.Where(line => line.Quantity > 0))
        {
            var proposal = (await Platform.OrdersAsync(line.Product))["proposal"];
            var body = $$"""{"orders": [{"product": "{{line.Product}}", "proposal": {{proposal}}}]}""";
            (await Platform.PostAsync("/api/orders/accept", body)).Succeeded();
        }
        await Platform.IdleAsync();
        await AssertNoMoreAsync();

        // A count later in the day does not make the budget new.
        await Platform.PublishAsync("stock-updates", JointShop.Count("a1", 45));
        await Platform.IdleAsync();
        Assert.InRange((await Platform.PurchaseOrderAsync("a"))!.Head.Value, 0, budget is null ? 20 : 0);

        async Task AssertNoMoreAsync()
        {
            var after = (await Platform.PurchaseOrderAsync("a"))!;
            Assert.Equal((0, proposed.Head.Value), (after.Head.Value, after.Head.AcceptedValue));
            Assert.True(after.Head.AcceptedValue > 0);
            foreach (var product in onHand.Keys)
                Assert.Equal(0, await Platform.QuantityAsync(product));
        }
    }

    [Fact]
    public async Task Ended_deleted_and_moved_products_leave_the_order()
    {
        (onHand["a4"], onHand["a5"]) = (20, 70);
        await Platform.DefineAsync(WithMinimum);
        await Platform.OpenAsync(onHand);

        (await Platform.SendAsync(HttpMethod.Delete, "/api/products/a4")).Succeeded();
        (await Platform.PostAsync("/api/products/a5/end", "")).Succeeded();
        var moved = JointShop.Settings(["a1", "a2", "a3", "a5"])
            .Replace("\"a3\", \"supplier\": \"a\"", "\"a3\", \"supplier\": \"z\"");
        await Platform.UploadAsync("add", ("settings", moved));
        await Platform.IdleAsync(relearned: true);

        await Platform.AssertAsInARowAsync(new() { ["a1"] = 50, ["a2"] = 190 }, null, WithMinimum);
        Assert.Equal(0, (await Platform.PurchaseOrderAsync("a"))!.Head.LeftOutCount);
        Assert.Equal(1, (await Platform.PurchaseOrderAsync("z"))!.Head.Products);
    }

    [Fact]
    public async Task Products_without_stock_or_with_that_of_an_earlier_period_are_named_and_left_out()
    {
        await Platform.DefineAsync(WithMinimum);
        await Platform.UploadAsync(
            null, ("sales", JointShop.Sales(onHand.Keys)), ("settings", JointShop.Settings(onHand.Keys)));

        await Platform.PublishAsync("stock-updates", JointShop.Count("a1", 0, week: JointShop.Today + 1));
        var withheld = await Platform.PublishAsync("stock-updates", JointShop.Count("a2", 0), "orders.withheld");

        Assert.Contains("Send its latest stock", withheld.ToJsonString());
        var order = (await Platform.PurchaseOrderAsync("a"))!.Head;
        Assert.Equal(Shop.Week(JointShop.Today + 1), order.Today);
        Assert.Equal([new("a2", LeftOutReason.EarlierPeriod), new("a3", LeftOutReason.NoStock)], order.LeftOut);

        await Platform.PublishAsync("stock-updates", JointShop.Count("a2", 0, week: JointShop.Today + 1));
        Assert.Equal(2, (await Platform.PurchaseOrderAsync("a"))!.Head.Products);
    }

    [Fact]
    public async Task Branch_and_bound_is_refused_in_words_and_the_others_are_ordered()
    {
        await Platform.DefineAsync(new Supplier("a") { OrderCost = 150 });
        await Platform.OpenAsync(onHand);

        (await Platform.PutAsync("/api/products/a2/options", """{"method": "branch-and-bound"}""")).Succeeded();
        await Platform.IdleAsync();

        Assert.Contains("use the local search", $"{(await Platform.NotificationsAsync("a2"))[^1]["reason"]}");
        Assert.Equal([new("a2", LeftOutReason.Failed)], (await Platform.PurchaseOrderAsync("a"))!.Head.LeftOut);
    }
}
