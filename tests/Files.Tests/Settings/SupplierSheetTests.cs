using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;

namespace SupplyChain.Files.Tests.Settings;

/// <summary>A terms file is compared with the settings that say the same.</summary>
public class SupplierSheetTests
{
    private const string General = "'period':'day','warehouse':{'leadTime':2}";

    [Theory]
    [InlineData(
        "SKU,Supplier,Shared order cost,Order days,Minimum order value (EUR),Load size,Least fill,Max loads,Supplier budget"
            + " / Tea,Acme,80,Mon Thu,500,33,90%,2,900 / Jam,Acme,80,\"Thu, Mon\",,,,,",
        "{'id':'Acme','orderCost':80,'orderDays':['Mon','Thu'],'minimumValue':500,'budget':900,'loadSize':33,"
            + "'leastFill':0.9,'maximumLoads':2}")]
    [InlineData(
        "Supplier,Order cost,Lead time (days),Lead time SD (days),Budget,Email / Acme,80,10,2,900,a@b.example / Bolt,,3,,,",
        "{'id':'Acme','contact':'a@b.example','orderCost':80,'leadTimeDays':10,'leadTimeSdDays':2,'budget':900},"
            + "{'id':'Bolt','leadTimeDays':3}",
        "week")]
    [InlineData(
        "Product,Supplier,Order cost,Lead time / ,Acme,80,4 / Tea,Acme,5,",
        "{'id':'Acme','orderCost':80,'leadTime':4}")]
    [InlineData(
        "Vendor;Order every (weeks);First order / Acme;2;24.06.2024",
        "{'id':'Acme','orderEvery':14,'firstOrder':'2024-06-24'}")]
    [InlineData("SKU,Supplier,Supplier order cost,Supplier lead time,Budget / Tea,Acme,5,3,100 / Jam,Acme,6,4,200", "")]
    public void Columns_give_a_supplier_s_terms(string sheet, string suppliers, string period = "day")
    {
        var read = Read(sheet, General.Replace("day", period, StringComparison.Ordinal));
        Assert.Equal(Export.Settings($"'suppliers':[{suppliers}]").Suppliers, read.Suppliers);
    }

    [Theory]
    [InlineData(
        "SKU,Store,Capacity,Delivery days / Tea,North,40,Tue/Fri",
        "'store':'North','capacity':40,'deliveryDays':['Tue','Fri']")]
    [InlineData("SKU,Unit size,Warehouse capacity / Tea,0.5,900", "'warehouse':{'unitSize':0.5,'capacity':900}")]
    [InlineData("SKU,Lead time (days) / Tea,2.5", "'leadTimeDays':2.5")]
    [InlineData("SKU,Order days / Tea,Mon", "'warehouse':{'orderDays':['Mon']}")]
    [InlineData("SKU,Supplier lead time,Lead time SD / Tea,4,1", "'warehouse':{'leadTime':4,'leadTimeSd':1}")]
    [InlineData("SKU,Lead time,Capacity,Delivery days,First order / Tea,4,2 l,5,2020-01-01", "'leadTime':4")]
    public void Columns_give_a_location_s_terms(string sheet, string terms)
    {
        var expected = Export.Settings($"'overrides':[{{'product':'Tea',{terms}}}]").Overrides[0];
        Assert.Equal(expected with { Place = "" }, Read(sheet).Overrides[0] with { Place = "" });
    }

    [Fact]
    public void The_settings_go_before_the_sheet_field_by_field() => Assert.Equal(
        Export.Settings("'suppliers':[{'id':'Acme','orderCost':0,'minimumValue':500}]").Suppliers,
        Read("Supplier,Order cost,Minimum value / Acme,80,500", General + ",'suppliers':[{'id':'Acme','orderCost':0}]")
            .Suppliers);

    [Theory]
    [InlineData("SKU,Supplier,Minimum value / Tea,Acme,500 / Ink,Bolt,9 / Jam,Acme,600", "line 4", "600", "line 2", "500")]
    [InlineData("SKU,Supplier,Order days / Tea,Acme,Mon / Jam,Acme,Tue", "line 3", "line 2")]
    [InlineData(
        "SKU,Supplier,Order days / Tea,Acme,Mon / Jam,Bolt,soon",
        "line 3, column \"Order days\"", "days of the week")]
    [InlineData("SKU,Supplier,Minimum value / Tea,,500", "line 2", "names no supplier")]
    [InlineData("Supplier,Minimum value,Budget / Acme,500,300", "line 2", "minimumValue of 500", "budget of 300")]
    [InlineData("Supplier,Minimum value / Acme,-5", "line 2, minimumValue", "negative")]
    [InlineData("Supplier,Case pack / Acme,6", "line 2", "casePack")]
    [InlineData("SKU,Lead time / Tea,0.5", "line 2", "Lead time (days)")]
    [InlineData("SKU,Capacity,Case pack / Tea,20,24", "line 2, capacity", "casePack of 24")]
    public void A_fault_names_its_rows(string sheet, params string[] parts) =>
        Export.Refused(() => Read(sheet), ["costs.csv", .. parts]);

    [Fact]
    public void Weekdays_under_an_unknown_header_bring_a_warning() => Assert.Contains(
        Read("SKU,Case pack,Truck / Tea,6,Mon").TermsNotes,
        note => note.IsWarning && note.Text.Contains("weekdays under \"Truck\"", StringComparison.Ordinal));

    [Theory]
    [InlineData("ACME", true)]
    [InlineData("Acme.", true)]
    [InlineData("Acme 2", false)]
    public void Suppliers_that_are_spelled_nearly_alike_bring_a_warning(string other, bool warns)
    {
        var history = new Export("product,week,units / Tea,1,5 / Jam,1,5").Reading.History;
        const string Costs = "'stores':{'leadTime':1,'orderCost':3,'holdingCost':0.2,'backorderCost':4}";
        var notes = Read($"SKU,Supplier,Minimum value / Tea,Acme,5 / Jam,{other},5", Costs).CheckAgainst(history);
        Assert.Equal(warns, notes.Any(note => note.Text.Contains("different suppliers", StringComparison.Ordinal)));
    }

    private static PlanSettings Read(string sheet, string settings = General) =>
        TermsSheet.AddTo(Export.Settings(settings), new Export(sheet).Open(), "costs.csv");
}
