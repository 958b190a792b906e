using System.Text.Json;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class OrderListTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Product = "recounted", Line = $"{Product} for S1";

    [Fact]
    public async Task A_proposal_that_changed_unseen_is_not_accepted_and_what_was_typed_stays()
    {
        await Api.DefineProductAsync(Product, Samples.Network(10));
        await CountAsync(day: 1, inStore: 0);
        await VisitAsync("/?by=store&group=S1");
        await Field($"Units of {Line}").FillAsync("33");

        // The list on the screen stands still, as it does in the moment before a notification arrives.
        const string Shown = "**/ui/orders?*limit=50";
        await Page.RouteAsync(Shown, route => route.AbortAsync());
        await CountAsync(day: 2, inStore: 3);
        await Button($"Accept {Line}").ClickAsync();
        await Expect(Card("Orders")).ToContainTextAsync($"{Product}: The proposal has changed since you saw it.");
        Assert.Null((await StoreAsync()).Accepted);

        await Page.UnrouteAsync(Shown);
        await CountAsync(day: 3, inStore: 2);
        await Expect(Field(Line)).ToContainTextAsync($"Proposed: {(await StoreAsync()).Quantity}.");
        await Field($"Units of {Line}").PressAsync("Enter");
        await Expect(Field(Line)).ToContainTextAsync("Accepted");
        Assert.Equal(33, (await StoreAsync()).Accepted);
    }

    private static byte[] Count(int day, int inStore) => JsonSerializer.SerializeToUtf8Bytes(new
    {
        eventId = $"count-{day}",
        product = Product,
        asOf = $"2024-06-0{day}T06:00:00Z",
        locations = new[] { new { location = "warehouse", onHand = 500 }, new { location = "S1", onHand = inStore } },
    });

    private async Task CountAsync(int day, int inStore)
    {
        using var response = await Api.PostAsync("stock-updates", Count(day, inStore));
        response.EnsureSuccessStatusCode();
        await Api.Feed.NamingAsync(Product, $"count-{day}");
    }

    private async Task<(int Quantity, int? Accepted)> StoreAsync()
    {
        var store = (await Api.GetAsync($"/api/products/{Product}/orders"))["stores"]![0]!;
        return ((int)store["quantity"]!, (int?)store["accepted"]);
    }
}
