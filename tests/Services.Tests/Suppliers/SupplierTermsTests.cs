using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Services.Tests.Lists;

namespace SupplyChain.Services.Tests.Suppliers;

/// <summary>
/// The general terms, over them the supplier's, and over all the product's own, by whatever way each arrives.
/// </summary>
public sealed class SupplierTermsTests : OwnPlatform
{
    private const string Costs = """ "orderCost": 0, "holdingCost": 0.2, "backorderCost": 4 """;

    private const string Settings = $$"""
        { "stores": { "leadTime": 1, {{Costs}} },
          "suppliers": [ { "id": "Leaf", "leadTime": 3 }, { "id": "Bean", "leadTime": 5 } ],
          "overrides": [ { "product": "plain", "supplier": "Leaf" },
                         { "product": "own", "supplier": "Leaf", "leadTime": 2 } ] }
        """;

    private static readonly string[] All = ["plain", "own", "none"];

    private static readonly (string, string) Sales = ("sales", Shop.Csv(All.SelectMany(id => Shop.Steady(id, 0, 10))));

    [Fact]
    public async Task An_uploaded_product_follows_its_supplier_unless_it_has_a_lead_time_of_its_own()
    {
        await Platform.UploadAsync(null, Sales, ("settings", Settings));
        Assert.Equal("3 2 1", await Platform.LeadTimesAsync(All));

        Assert.Equal(2, (int)(await Platform.SetSupplierAsync("Leaf", """{"leadTime": 4}"""))["products"]!);
        await Platform.PlannedAsync();
        Assert.Equal("4 2 1", await Platform.LeadTimesAsync(All));
        Assert.Equal(4, (int)(await Platform.NetworkAsync("plain"))["stores"]![0]!["leadTime"]!);

        (await Platform.PostAsync("/ui/products/edit", """{"supplier": "Bean"}""")).Succeeded();
        Assert.Equal("5 2 5", await Platform.LeadTimesAsync(All));

        (await Platform.SendAsync(HttpMethod.Delete, "/ui/supplier?id=Bean")).Succeeded();
        Assert.Equal("1 2 1", await Platform.LeadTimesAsync(All));
        var suppliers = (await Platform.GetAsync("/api/suppliers"))["suppliers"];
        Assert.Equal(["Bean 3", "Leaf 0"], suppliers.Fields("id", "products"));
        Assert.Null(suppliers![0]!["terms"]);
    }

    [Fact]
    public async Task A_network_takes_its_suppliers_terms_at_the_warehouse_and_gets_its_own_back()
    {
        await Platform.DefineAsync("tea");
        await Platform.SetSupplierAsync(
            "A/B & Söhne", """{"leadTime": 3, "leadTimeSd": 1, "orderEvery": 2, "firstOrder": 1}""");
        await Platform.BuyFromAsync("tea", "A/B & Söhne");
        await Platform.PlannedAsync();

        var product = await Platform.GetAsync("/api/products/tea");
        Assert.Equal(3, (int)product["network"]!["warehouse"]!["leadTime"]!);
        Assert.Equal("2 [1]", product["network"]!["warehouse"]!["orderDays"].Values("cycle", "days"));
        Assert.NotNull(product["network"]!["warehouse"]!["leadTimeProbabilities"]);
        Assert.Equal("1 null", product["network"]!["stores"]![0].Values("leadTime", "orderDays"));
        Assert.Equal("1 null", product["defined"]!["warehouse"].Values("leadTime", "orderDays"));
        var review = (await Platform.GetAsync("/api/products/tea/policy"))["review"]!;
        Assert.Equal(["null 2 [1]"], review["orderDays"].Fields("store", "cycle", "days"));

        var revisions = new List<int>();
        for (var times = 0; times < 2; times++)
            revisions.Add((int)(await Platform.PutAsync("/api/products/tea", Samples.Network())).Succeeded()["revision"]!);
        Assert.Equal([2, 2], revisions);

        (await Platform.SendAsync(HttpMethod.Delete, "/api/products/tea/supplier")).Succeeded();
        var alone = await Platform.BuyerAsync("tea");
        Assert.Equal("1 null null", alone.Values("leadTime", "leadTimeProbabilities", "orderDays"));

        await Platform.DefineAsync("mint");
        var upload = await Platform.UploadAsync("add", ("terms", "Product,Supplier\nmint,A/B & Söhne\n"));
        Assert.Equal("1 3", await Platform.LeadTimesAsync("tea", "mint"));
        await Platform.SetSupplierAsync("A/B & Söhne", """{"leadTime": 4}""");
        (await Platform.PostAsync($"/api/uploads/{upload["id"]}/undo", "")).Succeeded();
        Assert.Equal("1", await Platform.LeadTimesAsync("mint"));
    }

    [Fact]
    public async Task Days_wait_for_a_networks_period_with_a_warning()
    {
        await Platform.DefineAsync("tea");
        await Platform.BuyFromAsync("tea", "Leaf");

        var saved = await Platform.SetSupplierAsync("Leaf", """{"leadTimeDays": 16}""");

        Assert.Equal(["tea"], saved["warnings"].Fields("product"));
        Assert.Equal("tea Leaf", (await Platform.AlertsAsync("supplierTermsUnused")).Single().Values("product", "supplier"));
        Assert.Equal("1", await Platform.LeadTimesAsync("tea"));
        (await Platform.PostAsync("/api/products/tea/terms", """{"location": "stores", "leadTimeDays": 2}"""))
            .Refused(400, "leadTimeDays");

        (await Platform.PutAsync("/api/products/tea/options", """{"period": "week"}""")).Succeeded();
        Assert.Equal("3", await Platform.LeadTimesAsync("tea"));
        Assert.Empty(await Platform.AlertsAsync("supplierTermsUnused"));
    }

    [Fact]
    public async Task A_planners_edit_outlasts_suppliers_and_settings_until_it_is_cleared_or_that_term_changes()
    {
        await Platform.UploadAsync(null, Sales, ("settings", Settings));
        const string Edit = """
            { "location": "stores", "leadTimeDays": 9, "capacity": 900, "unitSize": 2,
              "orderEvery": 2, "firstOrder": "2023-01-02" }
            """;
        (await Platform.PostAsync("/api/products/plain/terms", Edit)).Succeeded();

        var changed = Settings.Replace("\"leadTime\": 3", "\"leadTime\": 6").Replace("0.2", "0.3");
        await Platform.UploadAsync("add", ("settings", changed));
        var kept = await Platform.BuyerAsync("plain");
        Assert.Equal("1 0.29 900 2 0.3", kept.Values("leadTime", "leadTimePart", "capacity", "unitSize", "holdingCost"));
        Assert.Equal(["general", "supplier", "planner", "planner"], kept["given"].Fields("source"));

        const string Clear = """{"location": "stores", "clear": ["leadTime", "capacity"]}""";
        (await Platform.PostAsync("/api/products/plain/terms", Clear)).Succeeded();
        var cleared = await Platform.BuyerAsync("plain");
        Assert.Equal("6 0 null", cleared.Values("leadTime", "leadTimePart", "capacity"));
        Assert.Equal(2, (int)cleared["orderDays"]!["cycle"]!);

        (await Platform.PostAsync("/ui/product/changes?id=own", """[{"store": "A", "name": "leadTime", "value": 7}]"""))
            .Succeeded();
        Assert.Equal("7", await Platform.LeadTimesAsync("own"));
        await Platform.UploadAsync("add", ("settings", Settings.Replace("\"leadTime\": 2", "\"leadTime\": 4")));
        Assert.Equal("4", await Platform.LeadTimesAsync("own"));
    }

    [Fact]
    public async Task Settings_change_only_the_suppliers_terms_that_they_change_and_can_be_undone()
    {
        await Platform.UploadAsync(null, Sales, ("settings", Settings));
        await Platform.SetSupplierAsync("Leaf", """{"leadTime": 3, "contact": "Ann"}""");

        var upload = await Platform.UploadAsync(
            "add",
            ("settings", """{"budget": 900, "suppliers": [{"id": "Leaf", "leadTimeDays": 28, "minimumValue": 50}]}"""));

        Assert.Contains("keeps what a planner has changed", upload["warnings"]!.ToJsonString());
        Assert.Equal(["plain"], upload["products"].Items().Select(id => $"{id}"));
        Assert.Equal("Ann null 28 50", await LeafAsync());
        Assert.Equal("4 2 1", await Platform.LeadTimesAsync(All));
        Assert.Equal(900, (int)(await Platform.GetAsync("/api/budget"))["budget"]!);
        (await Platform.SendAsync(HttpMethod.Get, "/api/suppliers/Bean")).Refused(404, "Bean");

        (await Platform.PostAsync($"/api/uploads/{upload["id"]}/undo", "")).Succeeded();
        Assert.Equal("Ann 3 null null", await LeafAsync());
        Assert.Equal("3 2 1", await Platform.LeadTimesAsync(All));
        Assert.Null((await Platform.GetAsync("/api/budget"))["budget"]);
        Assert.Equal(5, (int)(await Platform.GetAsync("/api/suppliers/Bean"))["terms"]!["leadTime"]!);

        async Task<string> LeafAsync() =>
            (await Platform.GetAsync("/api/suppliers/Leaf"))["terms"]
                .Values("contact", "leadTime", "leadTimeDays", "minimumValue");
    }

    [Fact]
    public async Task A_supplier_alone_can_give_the_lead_time_which_stays_when_it_is_removed()
    {
        await Platform.SetSupplierAsync("Leaf", """{"leadTime": 3}""");
        var settings = $$"""{ "stores": { {{Costs}} }, "overrides": [ { "product": "plain", "supplier": "Leaf" } ] }""";

        var upload = await Platform.UploadAsync(null, Sales, ("settings", settings));
        Assert.Equal(["none", "own"], upload["skipped"].Items().Select(each => $"{each["product"]}").Order());
        Assert.Equal("3", await Platform.LeadTimesAsync("plain"));

        (await Platform.SendAsync(HttpMethod.Delete, "/api/suppliers/Leaf")).Succeeded();
        Assert.Equal("3", await Platform.LeadTimesAsync("plain"));
        await Platform.UploadAsync("add", ("settings", $$"""{ "stores": { "leadTime": 1, {{Costs}} } }"""));
        Assert.Equal("1", await Platform.LeadTimesAsync("plain"));
    }

    [Fact]
    public async Task What_sheets_and_receipts_say_of_suppliers_outlasts_later_settings()
    {
        await Platform.UploadAsync(null, Sales, ("settings", Settings));
        await Platform.BuyFromAsync("none", "Nut");
        await Platform.UploadAsync("add", ("terms", "Supplier,Minimum order value\nLeaf,100\n"));
        await Platform.UploadAsync("add", ("terms", "Supplier,Minimum order value\nLeaf,200\n"));
        var receipts = "Supplier,Ordered on,Received on\n" + string.Concat(
            from supplier in (string[])["Leaf", "Nut"]
            from week in Enumerable.Range(0, 6)
            select $"{supplier},{Shop.Week(week)},{Shop.Week(week + 3 + week % 2)}\n");

        var upload = await Platform.UploadAsync("add", ("receipts", receipts));
        Assert.Contains("6 orders of", upload["terms"]!["notes"]!.ToJsonString());
        await Platform.UploadAsync(
            "add", ("settings", """{"suppliers": [{"id": "Leaf", "leadTime": 3, "contact": "Ann"}]}"""));

        var terms = (await Platform.GetAsync("/api/suppliers/Leaf"))["terms"];
        Assert.Equal("Ann 200 [21,21,21,28,28,28]", terms.Values("contact", "minimumValue", "pastLeadTimeDays"));
        Assert.Equal("3 [0,0,0,0.5,0.5]", (await Platform.BuyerAsync("plain")).Values("leadTime", "leadTimeProbabilities"));
        Assert.NotNull((await Platform.BuyerAsync("none"))["leadTimeProbabilities"]);

        await Platform.UploadAsync("add", ("settings", """{"receiptsFile": null}"""));
        Assert.Equal("3 null", (await Platform.BuyerAsync("plain")).Values("leadTime", "leadTimeProbabilities"));
    }

    [Theory]
    [InlineData("")]
    [InlineData(""" "warehouse": { "leadTimeDays": 4, "leadTimeSdDays": 1, "orderCost": 1, "holdingCost": 0.1 }, """)]
    public async Task Daily_products_get_the_very_terms_that_the_settings_give_the_commands(string warehouse)
    {
        var text = $$"""
            { {{warehouse}} "period": "day", "stores": { "leadTime": 1, "deliveryDays": ["Mon", "Fri"], {{Costs}} },
              "suppliers": [ { "id": "Leaf", "leadTimeDays": 3, "orderDays": ["Thu"] }, { "id": "Bean", "leadTime": 2 } ],
              "overrides": [
                { "product": "plain", "supplier": "Leaf" }, { "product": "own", "supplier": "Bean", "leadTimeSd": 1 },
                { "product": "own", "store": "B", "leadTime": 5 }, { "store": "B", "leadTimeDays": 1.5 },
                { "product": "none", "leadTime": 4, "pastLeadTimeDays": [3, 4, 4, 5, 6] } ] }
            """;
        var rows =
            from product in All
            from store in (string[])["A", "B"]
            from day in Enumerable.Range(0, 28)
            select $"{product},{store},{PeriodCalendar.NameOf(Shop.Monday(0).AddDays(day))},{2 + day % 3}\n";
        var sales = "product,store,date,units\n" + string.Concat(rows);

        (await Platform.TryUploadAsync(null, ("sales", sales), ("settings", text))).Succeeded();

        var settings = JsonInput.Parse(text, SettingsJson.Read) with { Calendar = new(Shop.Week(0), 1, PeriodUnit.Day) };
        foreach (var id in All)
        {
            var stored = await Platform.Services.GetRequiredService<ProductQueries>().DefinitionAsync(id, default);
            var expected = settings.TermsFor(Calendars.WithoutSales(id, ["A", "B"]));
            Assert.Equal(expected.Warehouse, stored!.Terms!.Warehouse);
            Assert.Equal(expected.Stores.Values, stored.Terms.Stores.Values);
        }

        var supplier = await Platform.Services.GetRequiredService<SupplierBook>().GetAsync("Leaf", default);
        Assert.Equal(new OrderDays(7, [3]), supplier!.Supplier.OrderDays);
    }

    [Fact]
    public async Task Bad_terms_are_refused_with_their_place_and_both_limits()
    {
        await Platform.SetSupplierAsync("Leaf", """{"minimumValue": 500}""");
        (await Platform.PutAsync("/api/budget", """{"budget": 800}""")).Succeeded();
        await Platform.DefineAsync("tea");
        var joint = Samples.Network();
        joint["warehouse"]!["joint"] = JsonNode.Parse("""{"interval": 2, "surcharge": 1, "boundShare": 1}""");
        (string Path, string Body, string Detail)[] faults =
        [
            ("suppliers/x", """{"minimumValue": 500, "budget": 400}""", "minimumValue of 500 is above the budget of 400"),
            ("suppliers/x", """{"minimumValue": 900}""", "900 of supplier \"x\" is above the budget of 800"),
            ("budget", """{"budget": 400}""", "500 of supplier \"Leaf\" is above the budget of 400"),
            ("budget", """{"budget": null}""", "budget"),
            ("budget", """{"budget": -1}""", "budget"),
            ("suppliers/x", """{"ordercost": 5}""", "Did you mean \"orderCost\"?"),
            ("suppliers/x", """{"id": "y"}""", "the address names \"x\""),
            ("suppliers/x", """{"orderDays": ["Someday"]}""", "orderDays"),
            ("suppliers/x", "[]", ""),
            ("suppliers/-", "{}", "no supplier"),
            ("products/tea", joint.ToJsonString(), "warehouse.joint"),
        ];

        foreach (var (path, body, detail) in faults)
            (await Platform.PutAsync($"/api/{path}", body)).Refused(400, detail);
        (await Platform.PostAsync("/api/products/tea/terms", """{"location": "stores", "capacity": 5, "casePack": 6}"""))
            .Refused(400, "capacity of 5 is less than the casePack of 6");
        (await Platform.SendAsync(HttpMethod.Delete, "/api/suppliers/x")).Refused(404, "supplier \"x\"");
    }
}
