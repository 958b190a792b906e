using SupplyChain.Services.Tests.Lists;

namespace SupplyChain.Services.Tests.Suppliers;

/// <summary>Four products that sell about 100 a week at a unit cost of 2, of which three have suppliers.</summary>
public sealed class PurchaseOrderTests : OwnPlatform
{
    private const string Odd = "=Blätter/\"& Co", Leaf = "/api/purchase-orders/Leaf";

    private const string Settings = """
        { "stores": { "leadTime": 1, "orderCost": 0, "holdingCost": 0.2, "backorderCost": 4, "unitCost": 2 },
          "suppliers": [ { "id": "Leaf", "orderCost": 30, "leadTimeDays": 9, "orderDays": ["Tue"],
                           "minimumValue": 400, "budget": 700 } ],
          "overrides": [ { "product": "green", "supplier": "Leaf" },
                         { "product": "black", "supplier": "Leaf", "leadTimeDays": 4 },
                         { "product": "mate", "supplier": "=Blätter/\"& Co" } ] }
        """;

    private static readonly string[] Products = ["black", "green", "mate", "sugar"];

    private static readonly string Sales = Shop.Csv(Products.SelectMany(id => Shop.Steady(id, 0, 20)));

    [Fact]
    public async Task An_upload_gives_the_purchase_orders_of_replenish_and_the_totals_of_plan()
    {
        await UploadAsync(onHand: 0);
        string[] files = [Save("sales.csv", Sales), "--settings", Save("settings.json", Settings)];
        var command = Samples.Command(["replenish", .. files, "--stock", Save("stock.csv", Stock(0))]);

        var heads = (await Platform.GetAsync("/api/purchase-orders"))["purchaseOrders"];
        Assert.Equal([$"{Odd} order", "Leaf order", "null order"], heads.Fields("supplier", "verdict"));
        foreach (var expected in command["purchaseOrders"].Items())
        {
            var id = Uri.EscapeDataString((string?)expected["supplier"] ?? "-");
            var order = await Platform.GetAsync($"/api/purchase-orders/{id}");
            string[] ofHead = ["verdict", "orderOn", "value", "limit"];
            string[] ofLine = ["product", "location", "quantity", "value", "due"];
            Assert.Equal(expected.Values(ofHead), order.Values(ofHead));
            Assert.Equal(expected["lines"].Fields(ofLine), order["lines"].Fields(ofLine));
        }

        var lines = (await Platform.GetAsync("/api/orders?supplier=Leaf"))["products"].Items()
            .Select(product => product["stores"]![0]!);
        Assert.Contains(lines, line => (string?)line["limit"]?["kind"] == "budget");
        var told = (await Platform.NotificationsAsync()).Last(each => (string?)each["type"] == "purchase-order.changed");
        Assert.Equal(heads![1].Values("supplier", "value", "checksum"), told.Values("supplier", "value", "checksum"));
        Assert.Null(told["lines"]);

        var plan = Samples.Command(["plan", .. files]);
        var (planned, supplier) = (plan["suppliers"].Items().Single(), await Platform.GetAsync("/api/suppliers/Leaf"));
        Assert.Equal((int)planned["every"]!, (int)supplier["rhythm"]!["every"]!);
        Assert.Equal((double)planned["cost"]!["mean"]!, (double)supplier["cost"]!, tolerance: 1);
        Assert.Equal((double?)planned["lowerBound"] ?? 0, (double?)supplier["lowerBound"] ?? 0, tolerance: 0.5);
        var figures = (await Platform.GetAsync("/ui/products"))["figures"]!;
        Assert.Equal((double)plan["total"]!["saving"]!, (double)figures["saving"]!, tolerance: 0.01);
    }

    [Fact]
    public async Task What_is_accepted_stays_on_the_order_and_its_sheet_and_is_ordered_once()
    {
        await UploadAsync(onHand: 0);
        var (before, sheet) = (await Platform.GetAsync(Leaf), await SheetAsync());

        var accepted = (await AcceptAsync(before)).Succeeded();
        Assert.Equal(["black", "green"], accepted["accepted"].Fields("product"));
        Assert.Equal("all []", accepted["purchaseOrder"].Values("accepted", "warnings"));
        await Platform.IdleAsync();

        string[] same = ["verdict", "value", "due", "checksum"];
        Assert.Equal(before.Values(same), (await Platform.GetAsync(Leaf)).Values(same));
        Assert.Equal(sheet, await SheetAsync());
        Assert.Empty((await AcceptAsync(before)).Succeeded()["accepted"].Items());
        Assert.Equal(2, (await Platform.NotificationsAsync()).Count(told => (string?)told["type"] == "orders.accepted"));
    }

    [Fact]
    public async Task Edited_quantities_are_ordered_with_a_warning_where_they_break_a_limit()
    {
        await UploadAsync(onHand: 0);
        var before = await Platform.GetAsync(Leaf);
        const string Edits = """
            [{"product": "black", "location": "A", "quantity": 0}, {"product": "green", "location": "A", "quantity": 50}]
            """;

        var preview = (await AcceptAsync(before, Edits, "?preview=true")).Succeeded()["purchaseOrder"]!;
        Assert.Equal(["minimumValue"], preview["warnings"].Fields("limit"));
        Assert.Equal("none", (string?)(await Platform.GetAsync(Leaf))["accepted"]);
        (await AcceptAsync(before, Edits.Replace("black", "mate"))).Refused(400, "lines[0]");

        (await AcceptAsync(before, Edits)).Succeeded();
        await Platform.IdleAsync();
        Assert.Empty((await AcceptAsync(before, Edits)).Succeeded()["accepted"].Items());

        var after = await Platform.GetAsync(Leaf);
        Assert.Equal("order 100 all", after.Values("verdict", "value", "accepted"));
        Assert.Equal(["minimumValue"], after["warnings"].Fields("limit"));
        Assert.Equal(["Leaf,2023-05-23,green,A,50,2,100,2023-06-01"], (await SheetAsync()).Split("\r\n")[1..^1]);
        Assert.Equal(["Leaf"], (await Platform.GetAsync("/api/alerts?kind=supplierLimits"))["alerts"].Fields("supplier"));
    }

    [Fact]
    public async Task An_order_that_has_changed_is_not_accepted()
    {
        await UploadAsync(onHand: 0);
        var before = await Platform.GetAsync(Leaf);
        (await Platform.PutAsync("/api/budget", """{"budget": 450}""")).Succeeded();
        await Platform.IdleAsync();

        Assert.Equal("orderChanged", (string?)(await AcceptAsync(before)).Refused(409)["code"]);
        var orders = (await Platform.GetAsync("/api/purchase-orders"))["purchaseOrders"].Items();
        Assert.InRange(orders.Sum(order => (double)order["value"]!), 1, 450);
    }

    [Fact]
    public async Task A_supplier_that_waits_for_its_minimum_has_an_alert_and_nothing_to_send()
    {
        await UploadAsync(onHand: 150);
        await Platform.SetSupplierAsync("Leaf", """{"minimumValue": 20000}""");
        await Platform.IdleAsync();

        var order = await Platform.GetAsync(Leaf);
        Assert.Equal("wait minimumValue 0", order.Values("verdict", "limit", "value"));
        Assert.Equal("wait minimumValue", (await Platform.GetAsync("/api/suppliers/Leaf")).Values("verdict", "limit"));
        var alerts = (await Platform.GetAsync("/api/alerts?kind=supplierWaits"))["alerts"];
        Assert.Equal(["Leaf minimumValue"], alerts.Fields("supplier", "limit"));
        Assert.Equal("nothingToOrder", (string?)(await AcceptAsync(order)).Refused(409, "minimum value")["code"]);
        (await Platform.SendAsync(HttpMethod.Get, $"{Leaf}/sheet")).Refused(409, "nothing to send");
        (await Platform.SendAsync(HttpMethod.Get, "/api/purchase-orders/Nut")).Refused(404, "\"Nut\"");
    }

    [Fact]
    public async Task A_suppliers_name_stays_text_in_the_files_name_and_cells()
    {
        await UploadAsync(onHand: 0);

        using var response = await Platform.Http.GetAsync(
            $"/ui/purchase-order/sheet?format=csv&supplier={Uri.EscapeDataString(Odd)}");

        Assert.Equal("order-Blätter-Co.csv", response.Content.Headers.ContentDisposition!.FileNameStar);
        Assert.Contains("\"'=Blätter/\"\"& Co\"", await response.Content.ReadAsStringAsync());
        var workbook = await Platform.SendAsync(HttpMethod.Get, $"/api/purchase-orders/{Uri.EscapeDataString(Odd)}/sheet");
        Assert.StartsWith("PK", workbook.Text);
    }

    private static string Stock(int onHand) =>
        "product,store,on hand\n" + string.Concat(Products.Select(id => $"{id},A,{onHand}\n"));

    private async Task UploadAsync(int onHand)
    {
        var form = Samples.Form(("sales", Sales), ("settings", Settings), ("stock", Stock(onHand)));
        form.Add(new StringContent($"{Shop.Week(20)}T06:00:00Z"), "asOf");
        (await Platform.SendAsync(HttpMethod.Post, "/api/uploads", form)).Succeeded();
        await Platform.IdleAsync();
    }

    private Task<Reply> AcceptAsync(JsonNode order, string edits = "[]", string query = "") =>
        Platform.PostAsync($"{Leaf}/accept{query}", $$"""{"checksum": "{{order["checksum"]}}", "lines": {{edits}}}""");

    private async Task<string> SheetAsync() => await Platform.Http.GetStringAsync($"{Leaf}/sheet?format=csv");

    private string Save(string name, string text)
    {
        var path = Path.Combine(Folder.Path, name);
        File.WriteAllText(path, text);
        return path;
    }
}
