using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Services.Tests.Harness;

/// <summary>
/// A shop with one store, <c>A</c>, whose products are named after their suppliers: <c>a1</c> comes from <c>a</c>.
/// </summary>
internal static class JointShop
{
    /// <summary>The week after the sales.</summary>
    public const int Today = 30;

    public static string SupplierOf(string product) => product[..1];

    /// <summary>A unit costs 2, and a product sells about 100 a week.</summary>
    public static string Settings(IEnumerable<string> products) => $$"""
        { "stores": { "leadTime": 1, "orderCost": 0, "holdingCost": 0.05, "backorderCost": 2, "unitCost": 2, "casePack": 5 },
          "overrides": [{{string.Join(", ", products.Select(Label))}}] }
        """;

    public static string Label(string product) => $$"""{"product": "{{product}}", "supplier": "{{SupplierOf(product)}}"}""";

    public static string Sales(IEnumerable<string> products) => Shop.Csv(
        products.SelectMany((id, i) => Shop.Steady(id, 0, Today).Select(row => row with { Units = row.Units - i })));

    public static string Stock(Dictionary<string, int> onHand) =>
        "product,location,on hand\n" + string.Concat(onHand.Select(count => $"{count.Key},A,{count.Value}\n"));

    public static async Task OpenAsync(this Platform platform, Dictionary<string, int> onHand)
    {
        var form = Samples.Form(
            ("sales", Sales(onHand.Keys)), ("settings", Settings(onHand.Keys)), ("stock", Stock(onHand)));
        form.Add(new StringContent($"{Shop.Week(Today)}T06:00:00Z"), "asOf");
        (await platform.SendAsync(HttpMethod.Post, "/api/uploads", form)).Succeeded();
        await platform.IdleAsync();
    }

    /// <summary>A later count replaces an earlier one.</summary>
    public static JsonNode Count(string product, int onHand, int minute = 1, int week = Today)
    {
        var count = Shop.Stock(product, $"count-{week}-{minute}", week, ("A", onHand));
        count["asOf"] = DateTimeOffset.Parse($"{Shop.Week(week)}T07:00:00Z", null).AddMinutes(minute).ToString("O");
        return count;
    }

    public static Task<Reply> SendAsync(this Platform platform, Supplier supplier)
    {
        var terms = new JsonObject { ["orderCost"] = supplier.OrderCost, ["minimumValue"] = supplier.MinimumValue };
        if (supplier.Budget is { } budget)
            terms["budget"] = budget;
        return platform.PutAsync($"/api/suppliers/{supplier.Id}", terms);
    }

    public static async Task DefineAsync(this Platform platform, Supplier supplier)
    {
        (await platform.SendAsync(supplier)).Succeeded();
        await platform.IdleAsync();
    }

    public static async Task SetBudgetAsync(this Platform platform, double? amount)
    {
        var body = new StringContent($"{new JsonObject { ["budget"] = amount }}");
        (await platform.SendAsync(amount is null ? HttpMethod.Delete : HttpMethod.Put, "/api/budget", body)).Succeeded();
        await platform.IdleAsync();
    }

    public static Task<T?> StoredAsync<T>(this Platform platform, string key)
        where T : class => platform.Services.GetRequiredService<Documents<T>>().GetAsync(key, CancellationToken.None);

    public static Task<WholePurchaseOrder?> PurchaseOrderAsync(this Platform platform, string supplier) =>
        platform.Services.GetRequiredService<PurchaseOrders>().GetAsync(supplier, CancellationToken.None);

    public static Task<JsonNode> OrdersAsync(this Platform platform, string product) =>
        platform.GetAsync($"{Platform.PathOf(product)}/orders");

    public static async Task<int> QuantityAsync(this Platform platform, string product) =>
        (int)(await platform.OrdersAsync(product))["stores"]![0]!["quantity"]!;

    /// <summary>
    /// Checks every purchase order and proposal against the library's steps, called in a row on the same forecasts.
    /// </summary>
    public static async Task<IReadOnlyList<PurchaseOrder>> AssertAsInARowAsync(
        this Platform platform, Dictionary<string, int> onHand, double? budget, params Supplier[] suppliers)
    {
        var options = new PlanOptions { Rule = PolicyRule.Best, Threads = 1, Seed = 1 };
        Dictionary<string, (Forecast Forecast, NetworkStock Stock, TodaysOrders Orders)> asked = [];
        List<SupplierRequests> all = [];
        long today = 0;
        foreach (var supplier in suppliers)
        {
            Dictionary<string, CurrentForecast> own = [];
            foreach (var id in onHand.Keys.Where(id => SupplierOf(id) == supplier.Id))
                own[id] = (await platform.StoredAsync<CurrentForecast>(Subject.Product(id).KeyOf()))!;
            var members = own.Select(product => SupplierMember.Of(product.Key, product.Value.Network!));
            var coordination = supplier.SharesOrders ? SupplierPlanner.Coordinate(supplier, members) : null;
            var requests = own.Select(each => Request(each.Key, each.Value));
            all.Add(new SupplierRequests(supplier, coordination?.Rhythm, [.. requests]));

            PurchaseRequest Request(string id, CurrentForecast stored)
            {
                var forecast = Forecast.Restore(stored.Network!, stored.Outlook);
                forecast = coordination?.Products[id].ApplyTo(forecast) ?? forecast;
                var policy = Replanner.Run(forecast.Network!, inForce: null, options).Result.Policy;
                today = stored.Calendar!.NumberOf(stored.Calendar.IndexOf(Shop.Week(Today))!.Value);
                var stock = new NetworkStock(null, new Dictionary<string, LocationStock> { ["A"] = new(onHand[id], []) });
                stock = stock with { Today = today };
                var underLimits = supplier.HasLimits || budget is not null;
                var request = Replanner.Request(id, forecast, policy, stock, options, underLimits);
                asked[id] = (forecast, stock, request.Orders);
                return request.Purchase;
            }
        }

        var orders = PurchasePlanner.Decide(all, budget, today);
        foreach (var order in orders)
        {
            var stored = (await platform.PurchaseOrderAsync(order.Supplier))!.Order;
            Assert.Equal((order.Verdict, order.Reason), (stored.Verdict, stored.Reason));
            Assert.Equal(order.Lines, stored.Lines);
        }
        var purchases = orders.SelectMany(order => order.Lines).ToLookup(line => line.Product);
        foreach (var (id, (forecast, stock, wanted)) in asked)
        {
            var expected = Replanner.Settle(forecast, stock, wanted, purchases[id], options).Stores[0];
            Assert.Equal((id, expected.Quantity), (id, await platform.QuantityAsync(id)));
        }
        return orders;
    }
}
