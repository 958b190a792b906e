namespace SupplyChain.Services.Tests.Lists;

public sealed class BulkEditTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task All_that_match_are_changed_but_for_those_that_cannot_be()
    {
        var direct = Samples.Network(mean: 2);
        direct.AsObject().Remove("warehouse");
        await platform.DefineAsync("some-direct", direct);
        await platform.DefineAsync("some-stocked", Samples.Network(mean: 2));

        var outcome = await EditAsync(
            "?search=some", """{"supplier": " Leaf ", "terms": {"location": "warehouse", "leadTime": 3}}""");

        Assert.Equal("1", outcome.Values("changed"));
        Assert.Equal(["some-direct It has no warehouse."], outcome["refused"].Fields("product", "reason"));
        var changed = await platform.GetAsync("/api/products/some-stocked");
        Assert.Equal("3 10", changed["defined"]!["warehouse"].Values("leadTime", "orderCost"));
        Assert.Equal("1", changed["defined"]!["stores"]![0].Values("leadTime"));
        Assert.Equal("Leaf", changed["summary"].Values("supplier"));
        Assert.Null((await platform.GetAsync("/api/products/some-direct"))["summary"]!["supplier"]);
        Assert.Equal("1", (await platform.GetAsync("/api/products/known"))["defined"]!["warehouse"].Values("leadTime"));
    }

    [Fact]
    public async Task A_target_and_a_shortage_cost_replace_each_other_and_a_label_can_be_removed()
    {
        await platform.DefineAsync("ticked", Samples.Network(mean: 2));

        var outcome = await EditAsync("", """
            {"products": ["ticked", "unknown"], "group": "Teas", "terms": {"location": "stores", "fillRateTarget": 0.9}}
            """);
        Assert.Equal(["unknown"], outcome["refused"].Fields("product"));
        Assert.Equal("Teas 0.9 null", await TickedAsync());

        await EditAsync("", """
            {"products": ["ticked"], "group": "-", "terms": {"location": "stores", "store": "A", "backorderCost": 7}}
            """);
        Assert.Equal("null null 7", await TickedAsync());

        async Task<string> TickedAsync()
        {
            var product = await platform.GetAsync("/api/products/ticked");
            var store = product["defined"]!["stores"]![0];
            return $"{product["summary"].Values("group")} {store.Values("fillRateTarget", "backorderCost")}";
        }
    }

    [Theory]
    [InlineData("""{"products": ["known"]}""", "nothing to change")]
    [InlineData("""{"terms": {"location": "stores", "fillRateTarget": 0.2}}""", "fillRateTarget: must be from 0.5")]
    [InlineData("""{"terms": {"location": "stores", "fillRateTarget": 0.9, "backorderCost": 1}}""", "only one of the two")]
    [InlineData("""{"terms": {"location": "warehouse", "casePack": 0}}""", "warehouse.casePack")]
    [InlineData("""{"terms": {"location": "warehouse", "store": "A"}}""", "terms.store")]
    [InlineData("""{"terms": {"location": "stores", "leadTme": 1}}""", "Did you mean \"leadTime\"?")]
    [InlineData("""{"group": "two\nlines"}""", "group: must not hold line breaks")]
    public async Task An_edit_that_no_product_could_take_is_refused_whole(string edit, string detail) =>
        (await platform.PostAsync("/ui/products/edit", edit)).Refused(400, detail);

    private async Task<JsonNode> EditAsync(string query, string edit) =>
        (await platform.PostAsync($"/ui/products/edit{query}", edit)).Succeeded();
}
