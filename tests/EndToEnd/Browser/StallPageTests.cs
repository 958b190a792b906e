using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class StallPageTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_stalled_product_is_shown_and_replayed()
    {
        using var platform = new EmbeddedPlatform(settings: ("SupplyChain__StalledAfterSeconds", "1"));
        await platform.StartAsync();
        await platform.Api.DefineProductAsync("stuck", Samples.Network(3));
        using var store = new StoreFile(platform);
        const string Round = "WHERE collection = 'forecast-update.rounds' AND id = 'product/stuck'";
        string Begun(string time) => $"UPDATE documents SET body = json_set(body, '$.state.busySince', {time}) {Round}";
        // A round that never ends and, since it begins in the future, is never taken for lost.
        await Wait.UntilAsync("the first round to end", () => Task.FromResult(
            store.Execute(
                $"{Begun("'2999-01-01T00:00:00Z'")} AND due IS NULL AND body ->> '$.state.busySince' IS NULL") == 1));
        await platform.Api.PublishAsync(Events.Update("stranded", "stuck", 1, 4));

        await Page.GotoAsync(new Uri(platform.Url, "/products").ToString());
        await Expect(Page.Locator("main")).ToContainTextAsync("Planning has stalled for 1 product.");
        await Expect(Card("Product list")).ToContainTextAsync("Stalled");
        await Link("See stalled work").ClickAsync();
        await Expect(Card("Stalled work")).ToContainTextAsync("stuck");
        await AssertAccessibleAsync();
        await Button("Replay").ClickAsync();
        await Expect(Card("Stalled work")).ToContainTextAsync("Moved back 0 messages, and restarted 1 round.");

        store.Execute(Begun("NULL"));
        await Expect(Card("Stalled work")).ToContainTextAsync("Nothing is held up any more.");
    }
}
