using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Settings;

/// <summary>
/// Launches, ends, adjustments and rulings, against weekly sales of Tea in North and South, and Coffee in North.
/// </summary>
public class PlannerInputsTests
{
    private static readonly SalesHistory History = new Export(
        "product,store,2024-01-01,2024-01-08 / Tea,North,5,6 / Tea,South,7,8 / Coffee,North,9,9").Reading.History;

    [Theory]
    [InlineData("{'product':'Mate','like':'tea'}", "Coffee:North Tea:North,South Mate:North,South")]
    [InlineData("{'store':'East','like':'south'}", "Coffee:North Tea:North,South,East")]
    [InlineData("{'product':'Coffee','store':'South','like':'North'}", "Coffee:North,South Tea:North,South")]
    [InlineData("{'product':'Mate','store':'South','like':'Tea'}", "Coffee:North Tea:North,South Mate:South")]
    [InlineData("{'product':'Coffee','like':'Tea'}", "Coffee:North Tea:North,South")]
    [InlineData(
        "{'product':'B','like':'A'},{'product':'A','like':'Coffee'},{'store':'East','like':'North'}",
        "Coffee:North,East Tea:North,South,East A:North,East B:North,East")]
    [InlineData(
        "{'product':'Tea','endsOn':'2024-02-01'},{'store':'East','like':'North','startsOn':'2024-03-01'}",
        "Coffee:North,East Tea:North,South")]
    public void What_is_like_another_joins_the_history_with_unknown_units(string overrides, string expected)
    {
        var history = Apply($"'overrides':[{overrides}]");

        var stores = history.Products.Select(
            product => $"{product.Id}:{string.Join(',', product.Stores.Select(store => store.Id))}");
        Assert.Equal(expected, string.Join(' ', stores));
        Assert.Equal(
            44,
            history.Products.SelectMany(product => product.Stores)
                .SelectMany(store => store.Units.ToArray())
                .Where(double.IsFinite)
                .Sum());
    }

    [Fact]
    public void A_product_is_on_sale_while_both_it_and_the_store_are()
    {
        var tea = Apply("""
            'overrides':[{'product':'Tea','endsOn':'June 2024','like':'Coffee','likeFactor':0.5,'group':'Drinks'},
              {'store':'North','endsOn':'2024-12-02'},{'store':'South','endsOn':'2024-W10','like':'North','likeFactor':3}]
            """).Products[1].Inputs;

        LifeCycle[] expected =
        [
            new(null) { EndsOn = "2024-06-30", LikeProduct = "Coffee", LikeFactor = 0.5 },
            new("South") { EndsOn = "2024-03-04", LikeStore = "North", LikeFactor = 1.5 },
        ];
        Assert.Equal(expected, tea.Lives);
        Assert.Equal("Drinks", tea.Group);
    }

    [Fact]
    public void Adjustments_and_rulings_reach_the_products_that_they_name()
    {
        var history = Apply("""
            'adjustments':[{'store':'south','from':'Feb 2024','until':'Feb 2024','factor':2,'note':'Fair'},
              {'product':'Coffee','from':'15.1.2024','until':'2024-01-22','units':-3}],
            'outliers':[{'product':'Tea','period':'2024-W02','keep':false}]
            """);

        var (coffee, tea) = (history.Products[0].Inputs, history.Products[1].Inputs);
        Assert.Equal([new Adjustment(null, "2024-01-15", "2024-01-22", AdjustmentKind.Units, -3)], coffee.Adjustments);
        Assert.Equal(
            [new Adjustment("South", "2024-02-01", "2024-02-29", AdjustmentKind.Factor, 2) { Note = "Fair" }],
            tea.Adjustments);
        Assert.Equal([new OutlierRuling(null, "2024-01-08", Keep: false)], tea.Outliers);
        Assert.Empty(coffee.Outliers);
    }

    [Fact]
    public void All_of_it_survives_writing()
    {
        var typed = """
            {'salesDrivers':['price'],'overrides':[{'product':'Mate','startsOn':'2024-03-04','endsOn':'2024-W30','like':'Tea','likeFactor':0.5}],
            'adjustments':[{'product':'Tea','store':'North','from':'40','until':'41','units':5,'note':'Fair'},{'from':'1','until':'1','forecast':0}],
            'outliers':[{'period':'7','keep':true}],'driversFile':'d.csv','forecastFile':'f.csv','drivers':{'ignoreColumns':['x']}}
            """.Replace('\'', '"').ReplaceLineEndings("");

        Assert.Equal(typed, SettingsJson.Write(JsonInput.Parse(typed, SettingsJson.Read)).ToJsonString());
    }

    [Theory]
    [InlineData("'overrides':[{'product':'Mate','like':'Cofee'}]", "overrides[0].like", "Did you mean \"Coffee\"?")]
    [InlineData("'overrides':[{'store':'East','like':'Tea'}]", "overrides[0].like", "no store \"Tea\"")]
    [InlineData("'overrides':[{'product':'Mate','store':'South','like':'Coffee'}]", "overrides[0].like", "does not sell")]
    [InlineData("'overrides':[{'product':'Tea','like':'TEA'}]", "overrides[0].like", "\"Tea\" is like \"Tea\"")]
    [InlineData("'overrides':[{'product':'A','like':'B'},{'product':'B','like':'A'}]", "overrides[0].like", "circle")]
    [InlineData("'overrides':[{'like':'Tea'}]", "overrides[0].like", "needs a \"product\"")]
    [InlineData("'overrides':[{'product':'Tea','likeFactor':2}]", "overrides[0].likeFactor", "needs a \"like\"")]
    [InlineData("'overrides':[{'product':'A','like':'Tea','likeFactor':0}]", "overrides[0].likeFactor", "0.001")]
    [InlineData("'overrides':[{'product':'Tea','endsOn':40}]", "overrides[0].endsOn", "such as 2024-01-08")]
    [InlineData("'overrides':[{'product':'Tea','endsOn':'soon'}]", "overrides[0].endsOn", "not a period")]
    [InlineData("'overrides':[{'product':'Tea','endsOn':'2024-02-30'}]", "overrides[0].endsOn", "not a date")]
    [InlineData("'overrides':[{'product':'Tea','endsOn':'03/04/2024'}]", "overrides[0].endsOn", "ambiguous")]
    [InlineData(
        "'overrides':[{'product':'Tea','startsOn':'2024-05-06','endsOn':'2024-04-01'}]", "overrides[0].endsOn", "before")]
    [InlineData("'adjustments':[{'from':'2024-05-06','until':'2024-04-01','factor':2}]", "adjustments[0].until", "before")]
    [InlineData("'adjustments':[{'from':'202405','until':'202406','factor':2}]", "adjustments[0].from", "a week or a month")]
    [InlineData("'adjustments':[{'from':1,'until':2,'factor':2,'units':1}]", "adjustments[0]", "exactly one")]
    [InlineData("'adjustments':[{'from':1,'until':2,'factor':-1}]", "adjustments[0].factor", "-1")]
    [InlineData("'adjustments':[{'from':1,'factor':1}]", "adjustments[0].until", "missing")]
    [InlineData("'outliers':[{'period':'Jan 2024','keep':true}]", "outliers[0].period", "several periods")]
    public void What_cannot_be_meant_is_refused(string settings, string place, string cause) =>
        Export.Refused(() => Apply(settings), place, cause);

    [Fact]
    public void An_entry_that_matches_nothing_is_a_warning_and_a_launch_is_none()
    {
        var settings = Export.Settings("""
            'overrides':[{'product':'Mate','like':'Tea'}],
            'adjustments':[{'product':'Mate','from':'2024-02-05','until':'2024-02-05','factor':2}],
            'outliers':[{'product':'Coffee','store':'South','period':'2024-01-08','keep':true}]
            """);

        Assert.StartsWith(
            "outliers[0] matches nothing", Assert.Single(settings.CheckInputs(History)).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_terms_sheet_gives_lives_and_settles_its_own_dates()
    {
        var sheet = new Export("SKU;Starts on;Ends on;Like;Like factor / Mate;03/04/2024;;Tea;0,5 / Tea;;25/03/2024;-;");
        var settings = TermsSheet.AddTo(new PlanSettings(), sheet.Open(), "terms.csv");

        var lives = settings.ApplyTo(History).Products.SelectMany(product => product.Inputs.Lives);

        Assert.Equal(
            [new(null) { EndsOn = "2024-03-25" }, new(null) { StartsOn = "2024-04-03", LikeProduct = "Tea", LikeFactor = 0.5 }],
            lives);
    }

    [Theory]
    [InlineData("Week ending,units / 2024-01-07,5 / 2024-01-14,6", "2024-01-08", 1)]
    [InlineData("Week,units / 2024-01-07,5 / 2024-01-14,6", "2024-01-08", 0)]
    [InlineData("Month ending,units / 2024-01-31,5 / 2024-02-29,6", "2024-01-15", 0)]
    public void A_date_falls_into_its_period_however_the_sales_date_them(string sales, string date, int period) =>
        Assert.Equal(period, new Export(sales).Reading.History.IndexOf(date));

    private static SalesHistory Apply(string fields)
    {
        var settings = Export.Settings(fields).MatchedTo(History);
        settings.CheckInputs(History);
        return settings.ApplyTo(History);
    }
}
