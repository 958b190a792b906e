namespace SupplyChain.Services.Tests.Lists;

public sealed class ListTests(SeededChain chain) : IClassFixture<SeededChain>
{
    private readonly Platform platform = chain.Platform;

    [Fact]
    public async Task Purchases_are_listed_by_supplier()
    {
        var all = await platform.GetAsync("/ui/orders?by=supplier");

        Assert.Equal("3 2 1 2024-06-10 2", all.Values("products", "counted", "withheld", "today", "total"));
        Assert.Equal(["Leaf & Co 1 200 400", "null 1 12 null"], all["groups"].Fields("name", "lines", "units", "value"));
        Assert.Equal(["tea 7 warehouse", "milk 7 North"], all["lines"].Fields("product", "proposal", "location"));
        Assert.Equal(["milk"], (await platform.GetAsync("/ui/orders?group=-"))["lines"].Fields("product"));
        Assert.Equal(["milk"], (await platform.GetAsync("/ui/orders?offset=1&limit=1"))["lines"].Fields("product"));
    }

    [Theory]
    [InlineData("", 2, "milk tea")]
    [InlineData("store=South", 1, "tea")]
    [InlineData("store=Shut", 0, "")]
    [InlineData("supplier=-", 1, "milk")]
    [InlineData("offset=1&limit=1", 2, "tea")]
    public async Task The_public_list_holds_each_products_own_orders(string query, int total, string products)
    {
        var list = await platform.GetAsync($"/api/orders?{query}");

        Assert.Equal((total, products), ((int)list["total"]!, string.Join(' ', list["products"].Fields("product"))));
        foreach (var listed in list["products"].Items())
            Assert.Equal(await platform.GetAsync($"/api/products/{listed["product"]}/orders"), listed, JsonNode.DeepEquals);
    }

    [Fact]
    public async Task A_store_gets_what_was_accepted_in_place_of_what_was_proposed()
    {
        var orders = await platform.GetAsync("/ui/orders?by=store");

        Assert.Equal(["North 2 36 60 1"], orders["groups"].Fields("name", "lines", "units", "value", "accepted"));
        Assert.Equal(
            ["milk 12 null true", "tea 0 24 false"],
            orders["lines"].Fields("product", "quantity", "accepted", "buys"));
    }

    [Theory]
    [InlineData("by=supplier&group=Leaf%20%26%20Co", "Leaf & Co,tea,warehouse,buy,200,400,2024-06-24")]
    [InlineData("by=store&which=accepted", ",tea,North,ship,24,60,2024-06-24")]
    [InlineData("by=store&which=proposed", ",milk,North,buy,12,,2024-06-24")]
    public async Task Orders_are_downloaded(string query, string row)
    {
        var file = await platform.SendAsync(HttpMethod.Get, $"/ui/orders/download?format=csv&{query}");

        Assert.Equal(
            ["supplier,product,location,action,quantity,value,due", row],
            file.Text.Trim().ReplaceLineEndings("\n").Split('\n'));
    }

    [Fact]
    public async Task The_summary_counts_in_weeks_and_leaves_purchases_out()
    {
        var summary = await platform.GetAsync("/ui/summary");

        // Tea is worth 100 × 2 + 10 × 2.5 + 40 × 2. With milk, 30 + 7 × 2 sell in a week.
        Assert.Equal(
            "3 2 1 176 305 4", summary.Values("products", "counted", "unvalued", "units", "value", "weeksOfCover"));
        // Tea, milk and jam cost 30 + 7 + 12 a week, and by the textbook 40 + 14 + 24.
        Assert.Equal("49 78 0.37 1", summary.Values("cost", "textbookCost", "saving", "missedTargets"));
        Assert.Equal(
            ["1 127 244", "2 314 610", "3 320 610"],
            summary["projected"].Fields("weeks", "units", "value").Take(3));
    }

    [Theory]
    [InlineData("", "jam milk old tea")]
    [InlineData("search=T", "tea")]
    [InlineData("group=Drinks", "tea")]
    [InlineData("supplier=-&abc=A", "milk")]
    [InlineData("status=overridden", "tea")]
    [InlineData("status=missesTarget", "jam")]
    [InlineData("status=ended", "old")]
    [InlineData("sort=-cost", "tea jam milk old")]
    [InlineData("sort=cover&offset=1&limit=2", "tea jam")]
    public async Task Products_are_filtered_and_sorted(string query, string products)
    {
        var rows = (await platform.GetAsync($"/ui/products?{query}{(query.Contains("limit") ? "" : "&limit=9")}"))["rows"];

        Assert.Equal(products, string.Join(' ', rows.Items().Select(row => row["summary"]!["product"])));
    }

    [Fact]
    public async Task Classes_follow_the_value_of_demand()
    {
        var rows = (await platform.GetAsync("/ui/products?limit=9"))["rows"];

        // A week of tea is worth 67.5, of milk about 14 × 1.46, and of jam 12. Milk crosses the 80%, and jam the 95%.
        Assert.Equal(["B 12", "A 14", "null null", "A 30"], rows.Fields("abc", "demand"));
    }

    [Fact]
    public async Task Stores_add_up_their_products()
    {
        var stores = await platform.GetAsync("/ui/stores");
        var south = await platform.GetAsync("/ui/store?id=South");

        Assert.Equal(
            ["North 3 false 36 25 1.06 36 0", "Shut 0 true null null null null 0", "South 2 false 40 80 4 0 1"],
            stores["rows"].Fields("store", "products", "closed", "units", "value", "cover", "order", "alerts"));
        Assert.Equal(
            ["jam null null [missedTarget]", "tea 40 4 []"],
            south["rows"].Fields("product", "onHand", "cover", "alerts"));
    }

    [Fact]
    public async Task Alerts_are_ranked_filtered_and_paged()
    {
        var alerts = await platform.GetAsync("/api/alerts");

        Assert.Equal(
            ["missingStock jam null 12", "missedTarget jam South 0.9"],
            alerts["alerts"].Fields("kind", "product", "location", "money"));
        foreach (var query in new[] { "kind=missedTarget", "store=South", "product=jam&offset=1" })
            Assert.Equal(["missedTarget"], (await platform.GetAsync($"/api/alerts?{query}"))["alerts"].Fields("kind"));
        Assert.Equal("2", (await platform.GetAsync("/api/alerts?limit=1")).Values("total"));
    }

    [Theory]
    [InlineData("/api/alerts?kind=3", 400, "kind: must be one of runningOut, ")]
    [InlineData("/api/alerts?limit=1001", 400, "limit: must be from 1 to 1,000")]
    [InlineData("/ui/orders?by=colour", 400, "by: must be one of supplier, store")]
    [InlineData("/ui/orders?offset=-1", 400, "offset: must not be negative")]
    [InlineData("/ui/orders/download?which=accepted", 400, "no accepted orders")]
    [InlineData("/ui/products?abc=D", 400, "abc: must be A, B or C")]
    [InlineData("/ui/stores?sort=colour", 400, "sort: must be one of store, ")]
    [InlineData("/ui/store?id=Nowhere", 404, "no store \"Nowhere\"")]
    public async Task A_bad_query_is_refused(string path, int status, string detail) =>
        (await platform.SendAsync(HttpMethod.Get, path)).Refused(status, detail);
}
