using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;

namespace SupplyChain.Files.Tests.Sales;

public class RealDataTests
{
    [Theory]
    [InlineData("vn2", "sales.csv", 276_648, 297, 599 * 157)]
    [InlineData("orange-juice", "sales.csv", 14_421_695, 11, 106_139)]
    [InlineData("vending", "sales.csv", 6_527, 170, 337 * 36)]
    [InlineData("vending", "sales.xlsx", 6_527, 170, 337 * 36)]
    [InlineData("car-parts", "sales.csv", 66_194, 2_674, 130_252)]
    public void Published_totals_are_reproduced(string set, string file, double units, int products, int known)
    {
        var history = Read(set, file).Recorded;
        var figures = history.Products.SelectMany(product => product.Stores).SelectMany(store => store.Units.ToArray()).Where(double.IsFinite).ToList();
        Assert.Equal((units, products, known), (figures.Sum(), history.Products.Count, figures.Count));
    }

    [Fact]
    public void Every_false_of_an_in_stock_file_within_the_sales_is_a_mark()
    {
        var path = Needs.SharedFile("data/vn2/in-stock.csv");
        using var stream = File.OpenRead(path);
        var history = InStockFile.Mark(Read("vn2", "sales.csv"), stream).History;
        Assert.Equal(
            File.ReadLines(path).Sum(line => line.Split(',').Skip(2).Take(history.Periods.Count).Count(cell => cell == "False")),
            history.Products.SelectMany(product => product.Stores).Sum(store => store.OutOfStock.Span.Count(true)));
    }

    private static SalesReading Read(string set, string file)
    {
        using var stream = File.OpenRead(Needs.SharedFile($"data/{set}/{file}"));
        return SalesFile.Read(stream, SettingsJson.ReadFile(Needs.SharedFile($"data/{set}/settings.json")).Sales);
    }
}
