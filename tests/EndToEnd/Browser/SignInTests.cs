using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class SignInTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Key = "a key that only this test knows";

    [Fact]
    public async Task Where_a_key_is_set_the_pages_ask_for_it_and_work_until_signing_out()
    {
        using var platform = new EmbeddedPlatform(apiKey: Key);
        await platform.StartAsync();
        string At(string path) => new Uri(platform.Url, path).ToString();

        await Page.GotoAsync(At("/products?search=guarded"));
        await Field("API key").FillAsync("not the key");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Alert).ToHaveTextAsync("That is not this installation's key.");
        await AssertAccessibleAsync();

        await Field("API key").FillAsync(Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.GetByText("No products yet")).ToBeVisibleAsync();
        Assert.Equal(At("/products?search=guarded"), Page.Url);
        await platform.Api.DefineProductAsync("guarded", Samples.Network(2));
        await Expect(Link("guarded")).ToBeVisibleAsync();

        var cookie = Assert.Single(await Page.Context.CookiesAsync());
        Assert.Equal((true, SameSiteAttribute.Strict), (cookie.HttpOnly, cookie.SameSite));

        await Button("Sign out").ClickAsync();
        await Expect(Heading).ToHaveTextAsync("Sign in");
        Assert.Equal(401, (await Page.APIRequest.GetAsync(At("/ui/products"))).Status);

        // The same signature under a later expiry.
        await Page.Context.AddCookiesAsync([new Cookie { Name = cookie.Name, Value = $"9{cookie.Value}", Url = At("/") }]);
        Assert.Equal(401, (await Page.APIRequest.GetAsync(At("/ui/products"))).Status);
    }
}
