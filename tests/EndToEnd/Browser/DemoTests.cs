using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class DemoTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task Every_page_of_the_demo_fills_and_can_be_used_by_keyboard_and_on_a_phone()
    {
        using var platform = new EmbeddedPlatform(demo: true);
        await platform.StartAsync();
        await Wait.UntilAsync(
            "the demo's products", async () => (int)(await platform.Api.GetAsync("/api/products"))["total"]! > 0);

        var document = await Page.GotoAsync(platform.Url.ToString());
        Assert.Contains("default-src 'none'", document!.Headers["content-security-policy"]);
        await Expect(Field("Order lines")).ToContainTextAsync("Risk of running out");
        await Page.Keyboard.PressAsync("Tab");
        await Expect(Link("Skip to the content")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Page.Keyboard.PressAsync("Tab");
        await Expect(Link("Lead times and costs")).ToBeFocusedAsync();
        await AssertAccessibleAsync();

        await Link("Needs attention").PressAsync("Enter");
        await Expect(Page.Locator("main")).ToContainTextAsync("chai-blend");
        await AssertAccessibleAsync();

        await Link("Suppliers").PressAsync("Enter");
        await Expect(Page.GetByRole(AriaRole.Row, new() { Name = "Misty Tea Garden" })).ToContainTextAsync("21 to 28 days");

        await Link("Products").PressAsync("Enter");
        await Expect(Page.GetByRole(AriaRole.Row, new() { Name = "breakfast-tea" })).ToContainTextAsync("%");
        await AssertAccessibleAsync();

        await Link("breakfast-tea").PressAsync("Enter");
        await Expect(Card("Backtest")).ToContainTextAsync("Over the last 26 weeks");
        await Expect(Field("Forecast accuracy")).ToContainTextAsync("4 weeks ahead");
        await Card("Projected stock").GetByRole(AriaRole.Img).PressAsync("ArrowLeft");
        await Expect(Card("Projected stock")).ToContainTextAsync("2024-03-25");
        await AssertAccessibleAsync();

        await Page.GotoAsync(new Uri(platform.Url, "/product?id=coffee-beans").ToString());
        await Expect(Field("Planned promotions")).ToContainTextAsync("price 10.40 (−30%), leaflet");
        await Expect(Card("Adjustments")).ToContainTextAsync("Helped");

        await Link("Seasons").PressAsync("Enter");
        await Link("winter-coats").PressAsync("Enter");
        await Expect(Card("The nine regions")).ToBeVisibleAsync();
        await AssertAccessibleAsync();

        await Link("Activity").PressAsync("Enter");
        await Expect(Card("Refused events")).ToContainTextAsync("Did you mean");
        await AssertAccessibleAsync();
    }
}
