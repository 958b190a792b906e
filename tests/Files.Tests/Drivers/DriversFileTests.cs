using System.Text.Json;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Json;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Drivers;

/// <summary>
/// A result is what holds for Tea in North in each week from 1 January 2024, with ? for no row and $ for a price.
/// </summary>
public class DriversFileTests
{
    private const string Weekly = "product,store,2024-01-01,2024-01-08 / Tea,North,5,6 / Tea,South,7,8 / Yerba,North,9,9";
    private const string Daily = "product,store,2024-01-01,2024-01-02 / Tea,North,5,6";
    private const string Numbered = "brand,store,week,units / Tea,North,40,5 / Tea,North,41,6";

    [Theory]
    [InlineData("SKU,Date,Price,Promo / tea,2024-01-01,2.5,no / TEA,2024-01-15,$2,yes", "$price 2.5 ? 2; Promo 0 ? 1")]
    [InlineData(
        "Plan 2024 / Artikel;Datum;Preis;Rabatt;Flyer / Tea;01.01.2024;2,50 €;0%; / Tea;08.01.2024;2 €;20%;x",
        "$price 2.5 2; Rabatt 0 0.2; Flyer ? 1")]
    [InlineData("week,temperature / 2024-W01,-3 / 2024-W02,4", "temperature -3 4")]
    [InlineData("Year,Week,Deal / 2024,1,TRUE / 2024,3,FALSE", "Deal 1 ? 0")]
    [InlineData("Year,Month,Day,Rain / 2024,1,9,4", "Rain ? 4")]
    [InlineData("Month,Sale / Jan 2024,yes", "Sale 1 1 1 1 1")]
    [InlineData("date,heat / 2024-01-02,10 / 2024-01-07,20 / 2024-01-08,7", "heat 15 7")]
    [InlineData("Date,Week,Heat / 2024-01-08,2,7", "Heat ? 7")]
    [InlineData("Promo start,Promo end,Discount / 2024-01-04,2024-01-10,0.1", "Discount 0.1 0.1")]
    [InlineData("from,until,price / 2023-06-01,2024-01-21,3 / 2024-01-09,2024-01-12,2", "$price 3 2 3")]
    [InlineData("product,from,to / Tea,2024-01-08,2024-01-21", "event ? 1 1")]
    [InlineData("date / 2024-01-10", "event ? 1")]
    [InlineData(
        "date,Regular price,Promo price,Cost price / 2024-01-01,3,,1 / 2024-01-08,3,2,1", "$price 3 2; Cost price 1 1")]
    [InlineData("date,Promo price / 2024-01-08,2", "$price ? 2; Promo price ? 1")]
    [InlineData("date,Competitor price,Notes / 2024-01-01,3,call Sam", "Competitor price 3")]
    [InlineData("date,holiday / 2024-01-01,New Year / 2024-01-01,Basil / 2024-01-20,Fair", "holiday 1 ? 1")]
    [InlineData(
        "date,type / 2024-01-01,BOGOF / 2024-01-08,regular / 2024-01-15,Aisle / 2024-01-22,bogof",
        "type 1 0 1 1; type: BOGOF 1 0 0 1")]
    [InlineData("Ding,Wo,date,deal / Tea,North,2024-01-01,1 / Yerba,North,2024-01-08,1", "deal 1")]
    [InlineData("product,date,deal / All products,2024-01-01,1 / product,date,deal / *,2024-01-08,1 / Total,,2", "deal 1 1")]
    [InlineData("date,deal,ad / 2024-01-01,1, / 2024-01-01,1,0", "deal 1; ad 0")]
    [InlineData("Week start,End cap,Month end / 2024-01-01,1,0 / 2024-01-08,0,1", "End cap 1 0; Month end 0 1")]
    [InlineData("Date,Week ending,Heat / 2024-01-01,2024-01-14,7", "Heat 7")]
    [InlineData("from,to,Regular price,Promo price / 2024-01-08,2024-01-14,3,2", "$price ? 2; Promo price ? 1")]
    [InlineData("Date,StateHoliday / 2024-01-01,0 / 2024-01-08,0 / 2024-01-15,a", "StateHoliday 0 0 1")]
    public void A_table_is_read_as_a_planner_means_it(string table, string expected) =>
        Assert.Equal(expected, InNorth(Read(table).Table));

    [Theory]
    [InlineData(Daily, "week,deal / 2024-01-01,1", "deal 1 1 1 1 1 1 1")]
    [InlineData(Daily, "week ending,deal / 2024-01-03,1", "deal 1 1 1")]
    [InlineData(Daily, "date,deal / 2024-01-03,1", "deal ? ? 1")]
    [InlineData(Numbered, "store,brand,week,price / North,Tea,39,9 / North,Tea,41,3 / North,Tea,43,2", "$price ? 3 ? 2")]
    [InlineData(
        "product,store,week ending,units / Tea,North,2024-01-07,5 / Tea,North,2024-01-14,6",
        "date,deal / 2024-01-08,1",
        "deal ? 1")]
    public void Rows_fall_on_the_calendar_of_the_sales(string sales, string table, string expected) =>
        Assert.Equal(expected, InNorth(Read(table, sales: sales).Table, sales));

    [Theory]
    [InlineData("SKU,Valid from,Price / Tea,2023-05-01,3 / Tea,2024-01-15,4", "$price 3 3 4 4 4")]
    [InlineData("from,until,price / 2023-05-01,,3 / 2024-01-08,2024-01-14,2", "$price 3 2 3 3 3")]
    public void A_price_with_no_end_holds_until_the_next(string table, string start) =>
        Assert.StartsWith(start, InNorth(Read(table).Table), StringComparison.Ordinal);

    [Fact]
    public void Prices_of_promotions_alone_bring_a_warning()
    {
        var notes = Read("week,price / 1,2 / 5,2", sales: "week,units / 1,9 / 2,5 / 3,5 / 4,5 / 5,9 / 6,5").Notes;

        Assert.Contains(
            "Most periods have no price", Assert.Single(notes, note => note.IsWarning).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_most_specific_row_holds()
    {
        string[] rows =
        [
            .. Enumerable.Range(1, 4).Select(week => $",,2024-W0{week},1"),
            .. Enumerable.Range(2, 3).Select(week => $",North,2024-W0{week},2"),
            "Tea,,2024-W03,3", "Tea,,2024-W04,3", "Tea,North,2024-W04,4", "Tea,North,2024-W01,",
        ];

        Assert.Equal("n 1 2 3 4", InNorth(Read($"product,store,week,n / {string.Join(" / ", rows)}").Table));
    }

    [Fact]
    public void Products_share_the_series_that_are_for_all()
    {
        var history = DriverCalendar.Apply(Read("date,holiday / 2024-01-01,1").Table, new Export(Weekly).Reading.History);

        Assert.True(history.Products[0].Drivers[0].Values.Equals(history.Products[1].Drivers[0].Values));
    }

    [Fact]
    public void A_table_survives_being_stored()
    {
        var json = JsonSerializer.Serialize(
            Read("from,to,price,deal / 2024-01-01,2024-01-14,3,x").Table, PlatformJson.Options);

        Assert.Equal("$price 3 3; deal 1 1", InNorth(JsonSerializer.Deserialize<DriverTable>(json, PlatformJson.Options)!));
    }

    [Theory]
    [InlineData("date,price / 2024-01-01,0 / 2024-01-08,2", "$price ? 2", "line 2, column \"price\": \"0\" is not a price")]
    [InlineData("date,units,deal / 2024-01-01,5,1", "deal 1", "\"units\" is not used")]
    [InlineData("product,date,deal / Tea,2024-01-01,1 / Yerva,2024-01-01,1", "deal 1", "Did you mean \"Yerba\"?")]
    [InlineData("date,deal / 2024-01-15,1", "deal ? ? 1", "Add the past")]
    [InlineData("date,deal / 2024-01-01,1 / 2204-01-01,1", "deal 1", "periods ahead")]
    [InlineData("date,Expires,deal / 2024-01-01,2024-01-14,1", "deal 1", "\"until\": \"Expires\"")]
    [InlineData("date,deal,Status / 2024-01-01,1,Run / 2024-01-08,1,Cancelled", "deal 1 1", "skipRows")]
    public void A_doubt_is_a_warning(string table, string expected, string warning)
    {
        var reading = Read(table);

        Assert.Equal(expected, InNorth(reading.Table));
        Assert.Contains(warning, Assert.Single(reading.Notes, note => note.IsWarning).Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("date,price / 2024-01-01,2 / 2024-01-08,2 / 2024-01-01,3", "line 4", "line 2 gives 2")]
    [InlineData("date,heat / 2024-01-01,2 / 2024-01-08,3 / 2024-01-15,warm", "line 4", "is not a number")]
    [InlineData("date,price / 2024-01-01,#REF!", "line 2", "#REF!")]
    [InlineData("week,deal / 40,1", "line 2", "such as 2024-01-08")]
    [InlineData("date,deal / 03/04/2024,1", "line 2", "ambiguous")]
    [InlineData("product,date,deal / Tea,2024-01-01,1 / Tea,,1", "line 3", "is empty")]
    [InlineData("from,until,deal / 2024-01-08,2024-01-01,1", "line 2", "before the start")]
    [InlineData("from,until,deal / 2024-01-01,2024-01-02,1 / 2024-01-08,,1", "line 3", "the last day")]
    [InlineData("category,date,deal / Drinks,2024-01-01,1", "line 2", "is not a product")]
    [InlineData("product,date,deal / Rice,2024-01-01,1", "line 2", "No other row matches")]
    [InlineData("date,deal / 1994-01-01,1", "line 2", "far from the sales")]
    [InlineData("product,date,units / Tea,2024-01-01,5", "line 1", "no column of prices")]
    [InlineData("product,2024-01-01,2024-01-08 / Tea,1,0", "", "Give each period a row")]
    [InlineData("date,deal", "line 1", "no rows")]
    public void What_could_be_misread_is_refused(string table, string place, string cause) =>
        Export.Refused(() => Read(table), "drivers.csv", place, cause);

    [Theory]
    [InlineData("'columns':{'price':'Tarif'}", "$price 2; other Price 7")]
    [InlineData("'columns':{'price':''}", "Tarif 2; Price 7")]
    [InlineData("'columns':{'text':'Tarif'},'ignoreColumns':['Price']", "Tarif 1")]
    public void A_setting_says_what_a_column_is(string setting, string expected) =>
        Assert.Equal(expected, InNorth(Read("date,Tarif,Price / 2024-01-01,2,7", $"'drivers':{{{setting}}}").Table));

    internal static string InNorth(ProductSales product)
    {
        string InWords(IGrouping<string, DriverSeries> driver)
        {
            var series = driver
                .Where(each => each.Store is null or "North")
                .OrderBy(each => each.Store is null)
                .Select(each => each.Values.ToArray())
                .ToList();
            var values = Enumerable.Range(0, series.Max(each => each.Length))
                .Select(
                    period => series
                        .SelectMany(each => each.Skip(period).Take(1))
                        .Where(double.IsFinite)
                        .Select(value => $"{value}")
                        .FirstOrDefault("?"));
            return $"{(driver.First().Kind == DriverKind.Price ? "$" : "")}{driver.Key} {string.Join(' ', values)}";
        }

        return string.Join("; ", product.Drivers.GroupBy(series => series.Name).Select(InWords));
    }

    private static string InNorth(DriverTable table, string sales = Weekly) =>
        InNorth(DriverCalendar.Apply(table, new Export(sales).Reading.History).Products[0]);

    private static DriversReading Read(string table, string settings = "", string sales = Weekly)
    {
        var reading = new Export(sales).Reading;
        var given = Export.Settings(settings) with { Sales = reading.Understood.Options };
        return DriversFile.Read(new Export(table).Open(), "drivers.csv", given, reading.History);
    }
}
