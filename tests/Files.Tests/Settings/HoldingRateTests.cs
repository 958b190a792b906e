using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Settings;

/// <summary>A result is the warehouse's unit cost and holding cost, then the store's.</summary>
public class HoldingRateTests
{
    private const string Stores = "'stores':{'leadTime':1,'orderCost':3,'backorderCost':4}";
    private const string Direct = "'period':'week','holdingRate':0.26," + Stores;
    private const string Chain = Direct + ",'warehouse':{'leadTime':2,'orderCost':20}";

    private static readonly SalesHistory History = new Export("product,store,week,units / Tea,North,1,5").Reading.History;

    [Theory]
    [InlineData("product,unit cost / Tea,10", Chain, "10 0.05, 0 0.05")]
    [InlineData("SKU,Cost / Tea,10", Chain, "10 0.05, 0 0.05")]
    [InlineData("Item,Description,Cost price (EUR),Retail price / Tea,Green,€10.00,25", Chain, "10 0.05, 0 0.05")]
    [InlineData("SKU,Cost price,Purchase price / Tea,99,10", Chain, "10 0.05, 0 0.05")]
    [InlineData("SKU,Purchase price,Store unit cost / Tea,10,2", Chain, "10 0.05, 2 0.06")]
    [InlineData("SKU,Store,Cost price / Tea,North,10", Chain, "10 0.05, 0 0.05")]
    [InlineData("SKU,Store,Unit cost / Tea,warehouse,10 / Tea,,2", Chain, "10 0.05, 2 0.06")]
    [InlineData("SKU,Cost,Holding rate / Tea,10,52%", Chain, "10 0.1, 0 0.1")]
    [InlineData("SKU,Cost,Holding rate,Warehouse holding rate / Tea,10,52%,0.13", Chain, "10 0.025, 0 0.1")]
    [InlineData("SKU,Cost,Holding cost / Tea,10,0.7", Chain, "10 0.05, 0 0.7")]
    [InlineData("SKU,Cost / Tea,10", Direct, "0 0, 10 0.05")]
    [InlineData("SKU,Cost / Tea,10", Direct + ",'overrides':[{'product':'Tea','holdingCost':2}]", "0 0, 10 2")]
    [InlineData(
        "SKU,Cost,Holding cost / Tea,10,2", Direct + ",'overrides':[{'product':'Tea','holdingRate':0.52}]", "0 0, 10 0.1")]
    [InlineData("SKU,Group / Tea,Drinks", Chain + ",'overrides':[{'product':'Tea','unitCost':10}]", "10 0.05, 0 0.05")]
    [InlineData("SKU,Cost / Tea,12", "'period':'month','holdingRate':0.25," + Stores, "0 0, 12 0.25")]
    [InlineData("SKU,Cost / Tea,73", "'period':'day','holdingRate':0.25," + Stores, "0 0, 73 0.05")]
    [InlineData(
        "SKU,Cost,Store unit cost / Tea,10,2",
        Direct + ",'costBasis':'echelon','warehouse':{'leadTime':2,'orderCost':20,'backorderCost':0}",
        "10 0.05, 2 0.01")]
    public void A_price_is_charged_once_and_gives_the_holding_cost(string sheet, string settings, string terms)
    {
        var read = Read(sheet, settings);

        Assert.Equal((terms, terms), (Terms(read), Terms(Stored(read))));
        Assert.DoesNotContain(read.CheckAgainst(History), note => note.IsWarning);
    }

    [Fact]
    public void Beside_a_general_unit_cost_and_no_rate_a_plain_column_is_the_stores() => Assert.Equal(
        "10 1, 0.5 2",
        Terms(Read(
            "SKU,Unit cost,Holding cost / Tea,0.5,2",
            Stores + ",'warehouse':{'leadTime':2,'orderCost':20,'holdingCost':1,'unitCost':10}")));

    [Theory]
    [InlineData("SKU,Cost / Tea,10", "'holdingRate':0.25," + Stores, "stores.holdingRate", "\"period\"")]
    [InlineData("SKU,Cost / Jam,10", Chain, "warehouse.unitCost", "is missing or 0")]
    [InlineData("SKU,Cost / Jam,10", Direct, "stores.unitCost", "is missing or 0")]
    [InlineData("SKU,Cost / Tea,10", "'holdingRate':25", "holdingRate", "write 25% a year as 0.25")]
    [InlineData("SKU,Holding rate / Tea,25", Chain, "line 2, holdingRate", "write 25% a year as 0.25")]
    [InlineData("SKU,Cost / Tea,10", "'stores':{'holdingRate':0.2,'holdingCost':1}", "stores.holdingRate", "only one")]
    [InlineData("SKU,Cost / Tea,10", "'overrides':[{'store':'North','group':'A'}]", "overrides[0].group", "a product")]
    public void A_fault_is_named(string sheet, string settings, string place, string cause) =>
        Export.Refused(() => Terms(Read(sheet, settings)), place, cause);

    [Fact]
    public void Groups_and_suppliers_are_labels_that_survive_being_stored()
    {
        var read = Read(
            "Supplier,Acme, / SKU,Product group,Supplier / TEA,Drinks,Acme / TEA,,Other / Jam,Spreads, / Oil,Fats,Zed",
            Chain + ",'overrides':[{'supplier':'Usual'},{'product':'Oil','group':'Oils'}]");

        Assert.All([read, Stored(read)], settings => Assert.Equal(
            [("Drinks", "Acme"), ("Spreads", "Usual"), ("Oils", "Zed"), (null, "Usual")],
            ((string[])["Tea", "Jam", "Oil", "Rye"]).Select(id => (settings.GroupOf(id), settings.SupplierOf(id)))));
        Assert.Contains("\"Other\" differs", Assert.Single(read.TermsNotes, note => note.IsWarning).Text);
    }

    private static PlanSettings Read(string sheet, string settings) =>
        TermsSheet.AddTo(Export.Settings(settings), new Export(sheet).Open(), "costs.csv").MatchedTo(History);

    private static PlanSettings Stored(PlanSettings settings) =>
        Export.Settings(SettingsJson.Write(settings).ToJsonString()[1..^1]);

    private static string Terms(PlanSettings settings)
    {
        var terms = settings.TermsFor(History.Products[0]);
        return string.Join(
            ", ",
            new[] { terms.Warehouse, terms.Stores["North"] }.Select(one => $"{one.UnitCost} {one.HoldingCost:0.######}"));
    }
}
