using System.IO.Compression;
using System.Xml.Linq;
using Microsoft.Playwright;

namespace SupplyChain.EndToEnd.Browser;

public sealed class AwkwardIdTests(Chromium chromium) : BrowserTest(chromium)
{
    private static readonly string[] Products = ["<b>", "=SUM(A1)", "a/b", "Köln #2 & 100%"];

    [Fact]
    public async Task Ids_stay_text_in_pages_links_and_downloads()
    {
        await ChooseSalesAsync(SalesFiles.Weekly(Products, ["<img src=x>", "+1"]));
        await Button("Use example figures").ClickAsync();
        await Button("Plan 4 products").ClickAsync();
        await Expect(Card("The plan")).ToContainTextAsync("Finished 4 products.");

        foreach (var product in Products)
        {
            await Page.GotoAsync("/products");
            await Link(product).ClickAsync();
            await Expect(Heading).ToHaveTextAsync(product);
            await Expect(Card("Reorder levels").GetByRole(AriaRole.Rowheader)).ToContainTextAsync(["Warehouse", "<img src=x>"]);
            await Expect(Card("Versions")).ToContainTextAsync("Version 1");
            await Expect(Card("Sales and forecast").GetByRole(AriaRole.Img)).ToBeVisibleAsync();
            await Expect(Page.Locator("main img, h1 b")).ToHaveCountAsync(0);
        }

        await Page.GotoAsync("/products");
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

    private async Task<string> DownloadAsync(string button) => await (await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync())).PathAsync();
}
