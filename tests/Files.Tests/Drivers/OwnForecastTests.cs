using SupplyChain.Files.Drivers;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Drivers;

public class OwnForecastTests
{
    private static readonly SalesHistory History = new Export(
        "product,store,2024-01-01,2024-01-08 / Tea,North,5,6").Reading.History;

    [Theory]
    [InlineData(
        "product,store,period,units / tea,North,2024-01-15,7 / Tea,,2024-01-22,0", "North 2024-01-15 7; all 2024-01-22 0")]
    [InlineData("SKU;Week;Sales;Forecast / Tea;2024-W03;1;7,5", "all 2024-01-15 7.5")]
    [InlineData("My plan / SKU,2024-01-15,2024-01-22,Total / Tea,7,,7 / Total,7,,7", "all 2024-01-15 7")]
    [InlineData("date,qty / 2024-01-15,1 / 2024-01-16,2 / 2024-01-16,2", "all 2024-01-15 3")]
    public void Each_figure_stands_in_for_one_period(string table, string expected)
    {
        var adjustments = Read(table).Adjustments;

        Assert.Equal(
            expected,
            string.Join(
                "; ", adjustments.Select(each => $"{each.Item.Store ?? "all"} {each.Item.From} {each.Item.Value}")));
        Assert.All(
            adjustments,
            each => Assert.Equal(
                ("Tea", AdjustmentKind.Forecast, each.Item.From), (each.Product, each.Item.Kind, each.Item.Until)));
    }

    [Theory]
    [InlineData("product,month,units / Tea,Feb 2024,70", "several periods")]
    [InlineData("product,date,units / Tea,2024-01-15,-1", "from 0 to")]
    [InlineData("product,date,units / Tea,2024-01-15,1 / Tea,2024-01-15,2", "differs from line 2")]
    [InlineData("product,date,price / Tea,2024-01-15,1", "one column of units")]
    [InlineData("product,week,units / Tea,40,1", "names no period")]
    public void What_could_be_misread_is_refused(string table, string cause) =>
        Export.Refused(() => Read(table), "own.csv", cause);

    private static OwnForecastReading Read(string table) =>
        OwnForecastFile.Read(new Export(table).Open(), "own.csv", new PlanSettings(), History);
}
