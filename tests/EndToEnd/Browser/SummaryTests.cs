using System.Text;
using Microsoft.Playwright;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Browser;

public sealed class SummaryTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task Own_levels_are_read_corrected_and_compared()
    {
        await Api.DefineProductAsync("hoarded", Samples.Network(5));
        await Page.GotoAsync("/summary");
        var own = Card("Your own min/max");
        const string Table = "SKU,Location,Min,Max\nhoarded,DC,200,300\nhoarded,S1,40,60\nunheard of,S1,1,2\n";
        var file = new FilePayload { Name = "own.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(Table) };

        await Field("Min/max file").SetInputFilesAsync(file);
        await Expect(own).ToContainTextAsync("there is no such product: “unheard of”");
        await Expect(own).ToContainTextAsync("there is no such location: “DC”");
        await Field("The warehouse's name").FillAsync("DC");
        await Field("The warehouse's name").BlurAsync();
        await Expect(own).ToContainTextAsync("Read 2 rows for 1 product.");
        await Button("Compare 1 product").ClickAsync();

        await Expect(own).ToContainTextAsync("Finished 1 product.");
        await Expect(Field("On the forecast").Locator(".good")).ToContainTextAsync("less a week");
        await Expect(Field("On the forecast")).ToContainTextAsync("against your 100.0%");
        await own.GetByText("All products").ClickAsync();
        await Expect(Field("All products").GetByRole(AriaRole.Rowheader)).ToHaveTextAsync(["hoarded"]);
        await AssertAccessibleAsync();
    }
}
