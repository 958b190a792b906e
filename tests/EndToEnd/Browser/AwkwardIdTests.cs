using System.IO.Compression;
using System.Xml.Linq;
using Microsoft.Playwright;

namespace SupplyChain.EndToEnd.Browser;

public sealed class AwkwardIdTests(Chromium chromium) : BrowserTest(chromium)
{
    private static readonly string[] Products = ["<b>", "=SUM(A1)", "a/b", "Köln #2 & 100%"];
    private static readonly string[] Locations = ["warehouse", "<img src=x>", "+1"];

    [Fact]
    public async Task Ids_stay_text_in_pages_links_and_downloads()
    {
        await UseOwnPlatformAsync();
        await ChooseSalesAsync(SalesFiles.Weekly([.. Products, ".."], Locations[1..]));
        await Button("Use example figures").ClickAsync();
        await Field("Plan by").SelectOptionAsync("The cost of a shortage");
        await Button("Plan 5 products").ClickAsync();
        await Expect(Card("The plan")).ToContainTextAsync("Finished 4 products.");
        await Expect(Card("The plan")).ToContainTextAsync("1 product left out");

        await VisitAsync("/?by=store");
        var stock = Products.SelectMany(_ => Locations, (product, location) => $"\"{product}\",{location},9\n");
        await Field("Files").SetInputFilesAsync(Csv("<i>.csv", $"Article,Shop,On hand\n{string.Concat(stock)}"));
        await Button("Add 1 file").ClickAsync();
        await Expect(Card("This week's files")).ToContainTextAsync("Finished 4 products.");
        await Expect(Field("Order lines")).ToContainTextAsync("<b> for <img src=x>");
        await Expect(Page.Locator("main img, main i, main b b")).ToHaveCountAsync(0);

        foreach (var product in Products)
        {
            await VisitAsync("/products");
            await Link(product).ClickAsync();
            await Expect(Heading).ToHaveTextAsync(product);
            await Expect(Card("Reorder levels").GetByRole(AriaRole.Rowheader)).ToContainTextAsync(["Warehouse", "<img src=x>"]);
            await Expect(Card("Versions")).ToContainTextAsync("Version 1");
            await Expect(Card("Sales and forecast").GetByRole(AriaRole.Img)).ToBeVisibleAsync();
            await Expect(Page.Locator("main img, h1 b")).ToHaveCountAsync(0);
        }

        await VisitAsync("/products");
        await Button("Download…").ClickAsync();
        foreach (var table in (string[])["Policies", "Odoo", "ERPNext"])
        {
            var csv = await File.ReadAllTextAsync(await DownloadAsync($"{table} as CSV"));
            Assert.All((string[])["\"'=SUM(A1)\"", "\"'+1\"", "<b>,", "a/b,", "Köln #2 & 100%,"], cell => Assert.Contains(cell, csv));
            await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("have an apostrophe before them");

            using var workbook = ZipFile.OpenRead(await DownloadAsync($"{table} as Excel"));
            var parts = XDocument.Load(workbook.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants().ToLookup(part => part.Name.LocalName, part => part.Value);
            Assert.Superset(Products.ToHashSet(), parts["t"].ToHashSet());
            Assert.Empty(parts["f"]);
        }
        await AssertAccessibleAsync();
    }
}
