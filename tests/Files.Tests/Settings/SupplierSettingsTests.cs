using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Tests.Settings;

public class SupplierSettingsTests
{
    private const string Stores = "'stores':{'leadTime':1,'orderCost':3,'holdingCost':0.2,'backorderCost':4}";
    private const string Costs = Stores + ",'warehouse':{'leadTime':2,'orderCost':20,'holdingCost':0.1}";
    private const string Tea = "'overrides':[{'product':'Tea','supplier':'Acme'}]";

    private static readonly SalesHistory Weekly = Sales(52, "2024-06-03", "2024-06-10");
    private static readonly SalesHistory Daily = Sales(365, "2024-06-05", "2024-06-06");

    [Theory]
    [InlineData("'suppliers':[{'id':'007','contact':'a@b.example','orderCost':0,'leadTimeDays':9.5,'leadTimeSdDays':2,"
        + "'orderDays':['Mon','Thu'],'orderEvery':14,'firstOrder':'2024-06-03','minimumValue':5,'budget':9,'loadSize':3,"
        + "'leastFill':0.8,'maximumLoads':2},{'id':'B','leadTime':1,'pastLeadTimeDays':[3,4]}],'budget':0,"
        + "'receiptsFile':'r.csv'")]
    [InlineData("'stores':{'leadTimeProbabilities':[0.5,0.5],'capacity':9,'unitSize':0.5,'deliveryDays':['Sun']},"
        + "'warehouse':{'leadTime':3,'leadTimeSd':1,'orderEvery':2,'firstOrder':'7'},"
        + "'overrides':[{'product':'A','pastLeadTimeDays':[1,2]}],'receipts':{'columns':{'orderedOn':['X']}}")]
    public void They_are_written_as_they_were_read(string fields) => Assert.True(
        JsonNode.DeepEquals(
            JsonNode.Parse($"{{{fields.Replace('\'', '"')}}}"), SettingsJson.Write(Export.Settings(fields))));

    [Fact]
    public void A_stored_supplier_equals_the_one_that_was_given()
    {
        var given = Export.Settings("'suppliers':[{'id':'A','pastLeadTimeDays':[4,3],'orderDays':'Mon-Wed'}]").Suppliers[0];
        var stored = JsonSerializer.Serialize(given, PlatformJson.Options);
        Assert.Equal("""{"id":"A","pastLeadTimeDays":[3,4],"orderDays":["Mon","Tue","Wed"]}""", stored);
        Assert.Equal(given, JsonSerializer.Deserialize<SupplierTerms>(stored, PlatformJson.Options));
    }

    [Theory]
    [InlineData(Costs + "," + Tea, 5, 1)]
    [InlineData(Stores + "," + Tea, null, 5)]
    [InlineData(Costs + ",'overrides':[{'product':'Tea','supplier':'Other'}]", 2, 1)]
    [InlineData(Costs + ",'overrides':[{'product':'Tea','supplier':'Acme','warehouse':{'leadTime':7}}]", 7, 1)]
    [InlineData(Stores + ",'overrides':[{'supplier':'Acme','leadTime':9}]", null, 5)]
    [InlineData(Stores + ",'overrides':[{'supplier':'Acme'},{'store':'North','leadTime':3}]", null, 3)]
    public void A_supplier_s_lead_time_is_the_buyer_s_unless_that_has_its_own(string fields, int? warehouse, int store)
    {
        var terms = Terms($"{fields},'suppliers':[{{'id':'Acme','leadTime':5}}]", Weekly);
        Assert.Equal(
            (warehouse, store),
            (terms.Warehouse.IsAbsent ? null : terms.Warehouse.LeadTime, terms.Stores["North"].LeadTime));
    }

    [Theory]
    [InlineData(Costs)]
    [InlineData(Stores)]
    public void Applying_a_supplier_to_finished_terms_gives_the_same(string general)
    {
        const string Acme =
            "'suppliers':[{'id':'Acme','leadTimeDays':10,'leadTimeSdDays':3,'orderEvery':2,'firstOrder':'2024-06-12'}]";
        var applied = Export.Settings(Acme).Suppliers[0].ApplyTo(Terms(general, Weekly), PeriodCalendar.Of(Weekly));
        var layered = Terms($"{general},{Tea},{Acme}", Weekly);
        Assert.Equal((layered.Warehouse, layered.Stores["North"]), (applied.Warehouse, applied.Stores["North"]));
    }

    [Fact]
    public void Days_are_a_part_of_a_week_in_a_store_and_rounded_up_in_the_warehouse()
    {
        const string Fields = Costs + ",'overrides':[{'product':'Tea','leadTimeDays':2,'warehouse':{'leadTimeDays':10}}]";
        var terms = Terms(Fields, Weekly);
        Assert.Equal(
            (2, 0, 0.286), (terms.Warehouse.LeadTime, terms.Stores["North"].LeadTime, terms.Stores["North"].LeadTimePart));
        Assert.Contains("rounded up to whole weeks: 10 days as 2 weeks.", Notes(Fields, Weekly));
        Assert.Contains("part of the way through a week: 2 days as 0.29 weeks.", Notes(Fields, Weekly));
        Assert.Equal("", Notes(Fields, Daily));
    }

    [Fact]
    public void Another_length_keeps_a_general_deviation_but_not_general_probabilities()
    {
        const string Own = "'overrides':[{'product':'Tea','supplier':'Acme','leadTime':4}]," + Stores;
        var chances = Terms(Own + ",'suppliers':[{'id':'Acme','leadTime':2,'leadTimeSd':1}]", Weekly)
            .Stores["North"].LeadTimes!.Probabilities.Index().ToList();
        Assert.Equal(4, chances.Sum(lead => lead.Index * lead.Item), 0.01);
        Assert.Equal(1, chances.Sum(lead => Math.Pow(lead.Index - 4, 2) * lead.Item), 0.01);
        var replaced = Terms(Own + ",'suppliers':[{'id':'Acme','leadTimeProbabilities':[0.5,0.5]}]", Weekly);
        Assert.Null(replaced.Stores["North"].LeadTimes);
    }

    /// <summary>The sales start on Wednesday 5 June.</summary>
    [Theory]
    [InlineData("'orderDays':['Mon','thursday']", "6 10 13 17 20 24")]
    [InlineData("'orderDays':'Sat-Mon'", "8 9 10 15 16 17 22 23 24")]
    [InlineData("'orderDays':['Mon'],'orderEvery':14,'firstOrder':'2024-05-27'", "10 24")]
    [InlineData("'orderEvery':10,'firstOrder':'2024-06-27'", "7 17")]
    [InlineData("'deliveryDays':['Tue'],'leadTime':4", "7 14 21")]
    public void Order_days_fall_on_the_calendar_s_days(string days, string inJune)
    {
        var allowed = Terms($"{Stores},'overrides':[{{'store':'North',{days}}}]", Daily).Stores["North"].OrderDays!;
        var calendar = PeriodCalendar.Of(Daily)!;
        Assert.Equal(
            inJune, string.Join(' ', Enumerable.Range(5, 21).Where(day => allowed.Includes(calendar.NumberOf(day - 5)))));
    }

    [Fact]
    public void Weekdays_rule_out_no_week()
    {
        const string Fields = Costs + "," + Tea + ",'suppliers':[{'id':'Acme','orderDays':['Thu']}]";
        Assert.Null(Terms(Fields, Weekly).Warehouse.OrderDays);
        Assert.Contains("rule out no week", Notes(Fields, Weekly));
    }

    [Fact]
    public void Without_a_calendar_dates_fall_in_the_same_weeks()
    {
        var sundays = Sales(52, "2024-06-02", "2024-06-09");
        const string Fields = Stores + ",'period':'week','weekStart':'sunday',"
            + "'overrides':[{'product':'Tea','orderEvery':3,'firstOrder':'2024-06-09'}]";
        var days = Export.Settings(Fields).TermsFor(sundays.Products[0]).Stores["North"].OrderDays!;
        Assert.True(days.Includes(PeriodCalendar.Of(sundays)!.NumberOf(1)));
    }

    [Fact]
    public void A_unit_s_size_reaches_whoever_buys_and_makes_no_warehouse()
    {
        Assert.Equal(2, Terms(Costs + ",'overrides':[{'product':'Tea','unitSize':2}]", Weekly).Warehouse.UnitSize);
        var direct = Terms(Stores + ",'overrides':[{'product':'Tea','warehouse':{'unitSize':2}}]", Weekly);
        Assert.Equal((true, 2), (direct.Warehouse.IsAbsent, direct.Stores["North"].UnitSize));
    }

    [Theory]
    [InlineData("Acme Ltd", "Did you mean \"Acme Ltd\"?", "No product has the supplier \"Acme Ltd\"")]
    [InlineData("ACME", "Did you mean \"ACME\"?")]
    [InlineData("Zenith", "No product has the supplier \"Zenith\"")]
    public void A_supplier_without_effect_brings_a_warning(string listed, params string[] warnings)
    {
        var notes = Notes($"{Costs},{Tea},'suppliers':[{{'id':'{listed}'}}]", Weekly);
        Assert.All(warnings, warning => Assert.Contains(warning, notes));
        Assert.Equal(listed != "Zenith", notes.Contains("Did you mean", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("'id':'Acme','minimumValue':500,'budget':300", "suppliers[0].minimumValue", "500", "budget of 300")]
    [InlineData("'id':'Acme','leadTime':1,'leadTimeDays':7", "suppliers[0].leadTimeDays", "only one")]
    [InlineData("'id':'Acme','leadTime':0.3", "suppliers[0].leadTime", "leadTimeDays")]
    [InlineData("'id':'Acme','leadTime':1,'leadTimeSd':3", "suppliers[0].leadTimeSd", "twice")]
    [InlineData("'id':'Acme','leadTimeSd':1,'leadTimeProbabilities':[1]", "suppliers[0].leadTimeSd", "only one")]
    [InlineData("'id':'Acme','leadTimeProbabilities':[0.5,0.4]", "suppliers[0].leadTimeProbabilities", "add up to 0.9")]
    [InlineData("'id':'Acme','leadTimeDays':2,'leadTimeProbabilities':[0,0,1]", "supplier \"Acme\"", "count in weeks")]
    [InlineData("'id':'Acme','orderDays':['Mon','Someday']", "suppliers[0].orderDays[1]", "Someday")]
    [InlineData("'id':'Acme','orderDays':'Mon-Wed-Fri'", "suppliers[0].orderDays")]
    [InlineData("'id':'Acme','orderDays':[1]", "suppliers[0].orderDays[0]", "\"Mon\"")]
    [InlineData("'id':'Acme','orderDays':[]", "suppliers[0].orderDays", "at least one")]
    [InlineData("'id':'Acme','orderEvery':2", "suppliers[0].firstOrder: is missing")]
    [InlineData("'id':'Acme','orderEvery':2,'firstOrder':12", "supplier \"Acme\", firstOrder", "names no period")]
    [InlineData("'id':'Acme','orderCost':null", "suppliers[0].orderCost", "null")]
    [InlineData("'id':'Acme','minimumValu':5", "\"minimumValue\"?")]
    [InlineData("'id':'Acme','maximumLoads':2", "suppliers[0].maximumLoads", "loadSize")]
    [InlineData("'id':' '", "suppliers[0].id")]
    [InlineData("'id':'Acme'},{'id':'Acme'", "suppliers[1]", "suppliers[0]")]
    public void A_fault_in_a_supplier_names_its_place(string supplier, params string[] parts) =>
        Export.Refused(() => Notes($"{Costs},{Tea},'suppliers':[{{{supplier}}}]", Weekly), parts);

    [Theory]
    [InlineData("'leadTimeDays':2", "stores.leadTimeDays", "Set \"period\"")]
    [InlineData("'orderDays':['Mon']", "stores.orderDays", "Set \"period\"")]
    [InlineData("'casePack':24,'capacity':20", "overrides[0].capacity", "20", "casePack of 24")]
    [InlineData("'orderDays':['Mon'],'deliveryDays':['Tue']", "overrides[0].deliveryDays", "orderDays")]
    [InlineData("'warehouse':{'deliveryDays':['Tue']}", "overrides[0].warehouse.deliveryDays", "only to stores")]
    public void A_fault_in_a_location_names_its_place(string terms, params string[] parts) =>
        Export.Refused(() => Notes($"{Costs},'overrides':[{{'product':'Tea',{terms}}}]", Sales(null, "1", "2")), parts);

    private static SalesHistory Sales(int? periodsPerYear, params string[] periods) =>
        new(periods, periodsPerYear, [new ProductSales("Tea", [new StoreSales("North", new double[] { 5, 6 })])]);

    private static ProductTerms Terms(string fields, SalesHistory history) =>
        Export.Settings(fields).MatchedTo(history).TermsFor(history.Products[0]);

    private static string Notes(string fields, SalesHistory history) =>
        string.Join('\n', Export.Settings(fields).MatchedTo(history).CheckAgainst(history).Select(note => note.Text));
}
