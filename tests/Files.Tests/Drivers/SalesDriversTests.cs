using SupplyChain.Files.Drivers;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;

namespace SupplyChain.Files.Tests.Drivers;

/// <summary>Results are spelled as in <see cref="DriversFileTests"/>.</summary>
public class SalesDriversTests
{
    private const string Sales = "store,week,units,Unit price / North,1,5,3 / North,2,9,2 / North,3,6,3";

    [Fact]
    public void A_price_is_offered_and_used_only_once_asked_for()
    {
        var unasked = new Export(Sales);
        var asked = new Export(Sales, "'salesDrivers':['Unit price']");

        Assert.Empty(unasked.Reading.History.Products[0].Drivers);
        Assert.Contains("set \"salesDrivers\": [\"Unit price\"]", unasked.Notes, StringComparison.Ordinal);
        Assert.Equal("$price 3 2 3", DriversFileTests.InNorth(asked.Reading.History.Products[0]));
        Assert.DoesNotContain("not used", asked.Notes, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("North,1,3,$2,no / North,1,1,$6,yes / North,1,-1,-9, / North,2,0,4,", "", "deal 0.25 ?; $price 3 4")]
    [InlineData("North,1,3,1.299,10% / North,2,1,0,0", "", "deal 0.1 0; $price 1.299 ?")]
    [InlineData("North,1,3,2,0 / North,2,3,2,0 / North,3,,1.5,1", "", "deal 0 0 1; $price 2 2 1.5")]
    [InlineData(
        "North,2024-01-07,1,9,0 / North,2024-01-08,1,2,0 / North,2024-01-13,1,4,0 / North,2024-01-14,2,4,0 / North,2024-01-15,1,5,1",
        ",'period':'week'",
        "deal 0 1; $price 3.5 5")]
    public void Rows_are_averaged_by_their_units(string rows, string settings, string expected)
    {
        var sales = new Export($"store,period,units,price,deal / {rows}", $"'salesDrivers':['price','deal']{settings}");

        Assert.Equal(expected, DriversFileTests.InNorth(sales.Reading.History.Products[0]));
    }

    [Fact]
    public void A_drivers_file_goes_before_the_sales_even_with_a_row_for_all_stores()
    {
        var history = new Export(Sales, "'salesDrivers':['Unit price']").Reading.History;
        var table = DriversFile.Read(
            new Export("week,Price / 3,2.5 / 4,1").Open(), "drivers.csv", new PlanSettings(), history).Table;

        Assert.Equal("$price 3 2 2.5 1", DriversFileTests.InNorth(DriverCalendar.Apply(table, history).Products[0]));
    }

    [Theory]
    [InlineData(Sales, "Unit prise", "Did you mean \"Unit price\"?")]
    [InlineData(Sales, "units", "no driver")]
    [InlineData("week,units,promo / 1,5,BOGOF", "promo", "line 2")]
    [InlineData("product,price,2024-01-01,2024-01-08 / Tea,2.5,4,5", "price", "cannot change with time")]
    public void A_column_that_is_no_driver_is_refused(string sales, string column, string cause) =>
        new Export(sales, $"'salesDrivers':['{column}']").Refused(cause);
}
