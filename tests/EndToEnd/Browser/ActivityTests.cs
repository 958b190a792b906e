using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class ActivityTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_refused_event_is_retried_and_its_way_links_to_the_dashboard()
    {
        await Assert.ThrowsAsync<HttpRequestException>(() => Api.PublishAsync(Events.Update("too-early", "late", 1, 3)));
        await Page.GotoAsync("/activity");
        var refused = Card("Refused events").GetByRole(AriaRole.Listitem).Filter(new() { HasText = "too-early" });

        await refused.GetByText("As it arrived").ClickAsync();
        await Expect(refused).ToContainTextAsync("\"units\":3");
        await Button("Retry").ClickAsync();
        await Expect(Alert).ToContainTextAsync("Refused again");

        await Api.DefineProductAsync("late", Samples.Network(3));
        await Button("Retry").ClickAsync();

        await Expect(refused).ToContainTextAsync("Accepted on retry");
        await Expect(Card("late")).ToContainTextAsync("too-early");
        var trace = (await Api.Feed.NamingAsync("late", "too-early")).Text("traceId");
        await Expect(Link(trace)).ToHaveAttributeAsync("href", $"{Chromium.Dashboard}/traces/detail/{trace}");
    }
}
