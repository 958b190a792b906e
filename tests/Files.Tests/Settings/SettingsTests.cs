using System.Text.Json.Nodes;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Files.Tests.Tables;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Tests.Settings;

public class SettingsTests
{
    private const string Costs = "'warehouse':{'leadTime':2,'orderCost':20,'holdingCost':0.1},'stores':{'leadTime':1,'orderCost':3,'holdingCost':0.2,'backorderCost':4}";

    private static readonly SalesHistory History = new Export("product,store,week,units / 007,North,1,5 / 007,7,1,5 / Tea,North,1,5").Reading.History;

    [Fact]
    public void The_most_specific_override_wins_and_zero_is_a_value()
    {
        var settings = Export.Settings(Costs + ",'overrides':[{'product':'007','store':7,'leadTime':0,'orderCost':0},{'store':7,'leadTime':5,'casePack':6},"
            + "{'product':'007','fillRateTarget':0.95,'warehouse':{'leadTime':0,'minimumOrder':100}}]");
        var terms = settings.TermsFor(History.Products[0]);
        Assert.Equal(new LocationTerms(0, 20, 0.1) { MinimumOrder = 100 }, terms.Warehouse);
        Assert.Equal(new LocationTerms(0, 0, 0.2) { CasePack = 6, FillRateTarget = 0.95 }, terms.Stores["7"]);
        Assert.Equal(new LocationTerms(1, 3, 0.2) { FillRateTarget = 0.95 }, terms.Stores["North"]);
        Assert.Equal(new LocationTerms(1, 3, 0.2, 4), settings.TermsFor(History.Products[1]).Stores["North"]);
    }

    [Theory]
    [InlineData("{'product':'7','leadTime':1}", "no product \"7\"")]
    [InlineData("{'store':'north','leadTime':1}", "Did you mean \"North\"?")]
    [InlineData("{'product':'Tea','store':'7','leadTime':1}", "does not sell")]
    public void An_override_that_matches_nothing_is_reported(string given, string message)
    {
        var note = Assert.Single(Export.Settings($"{Costs},'overrides':[{{'product':'Tea','leadTime':3}},{given}]").CheckAgainst(History));
        Assert.StartsWith("overrides[1] matches nothing", note.Text);
        Assert.Contains(message, note.Text);
    }

    [Theory]
    [InlineData("'stores':{'holdingCost':-1}", "stores.holdingCost: must not be negative")]
    [InlineData("'stores':{'holdingCots':1}", "\"holdingCost\"?")]
    [InlineData("'stores':{'leadTime':1.5}", "whole number")]
    [InlineData("'stores':{'leadTime':null}", "stores.leadTime")]
    [InlineData("'stores':{'backorderCost':1,'fillRateTarget':0.9}", "only one")]
    [InlineData("'warehouse':{'backorderCost':1}", "warehouse.backorderCost")]
    [InlineData("'overrides':[{'store':'N','casePack':0}]", "overrides[0].casePack")]
    [InlineData("'overrides':[{'product':'A','warehouse':{'leadTime':999}}]", "overrides[0].warehouse.leadTime")]
    [InlineData("'overrides':[{'store':'N','warehouse':{}}]", "overrides[0].warehouse")]
    [InlineData("'stock':{'columns':{'onHnad':'Q'}}", "\"onHand\"?")]
    [InlineData("'packSizes':{'Box':0}", "packSizes.Box")]
    [InlineData("'colums':{}", "\"columns\"?")]
    [InlineData("'period':'fortnight'", "\"week\"")]
    [InlineData("'encoding':'klingon'", "encoding")]
    [InlineData("'separator':'ab'", "one mark")]
    public void A_fault_names_its_field(string fields, string message) => Export.Refused(() => Export.Settings(fields), message);

    [Fact]
    public void Costs_are_needed_only_to_plan_and_only_for_some_product()
    {
        const string NoHoldingCost = "'warehouse':{'leadTime':2,'orderCost':20,'holdingCost':0.1},'stores':{'leadTime':1,'orderCost':3,'backorderCost':4}";
        Export.Refused(() => Export.Settings(NoHoldingCost).CheckAgainst(History), "stores.holdingCost: is missing");
        var settings = Export.Settings(NoHoldingCost + ",'overrides':[{'product':'Tea','holdingCost':1}]");
        Assert.Empty(settings.CheckAgainst(History));
        Export.Refused(() => settings.TermsFor(History.Products[0]), "stores.holdingCost: is missing");
    }

    [Theory]
    [InlineData("'costBasis':'echelon'")]
    [InlineData(Costs + ",'overrides':[{'product':'A','store':'N','unitCost':2},{'product':'A','warehouse':{'casePack':12}}],'lostSales':true,'termsFile':'a.csv','inStockFile':'b.csv',"
        + "'columns':{'product':'P','store':'','period':'D','units':'U','inStock':'I'},'layout':'rows','period':'week','weekStart':'sunday','dateOrder':'dayFirst','decimalMark':'comma',"
        + "'encoding':'utf-8','separator':';','sheet':'S','missing':'zero','emptyIds':'skip','ignoreIdCase':false,'skipRows':{'Order Status':['Void','7']},'from':'1','until':'9'")]
    [InlineData("'columns':{'variant':'Size','returns':''},'keepRows':{'Status':['Draft']},'salesSign':'onlyNegative','unitsScale':1000,"
        + "'packSizes':{'Box':12},'missingValues':[-1],'overlap':'sum','stock':{'columns':{'onHand':['Q']},'ignoreColumns':['X'],'sheet':'S'},"
        + "'openOrders':{'location':'DC','dateOrder':'dayFirst'},'terms':{'columns':{'warehouseLeadTime':['L']},'skipRows':{'A':['b']}}")]
    public void Settings_are_written_as_they_were_read(string fields) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse($"{{{fields.Replace('\'', '"')}}}"), SettingsJson.Write(Export.Settings(fields))));

    [Theory]
    [InlineData("Costs 2024 /  / SKU;Name;Store;Lead time;holding_cost;Fill rate / 007;Bond;;0;0,5 €;95% / 007;;Warehouse;4;; / ;;North;3;;")]
    [InlineData("product,store,leadTime,holdingCost,fillRateTarget / 007,,0,0.500,0.95 / 007,warehouse,4 / ,North,3")]
    public void Terms_come_from_a_spreadsheet(string sheet)
    {
        var terms = WithSheet(new Export(sheet)).TermsFor(History.Products[0]);
        Assert.Equal(4, terms.Warehouse.LeadTime);
        Assert.Equal(new LocationTerms(0, 3, 0.5) { FillRateTarget = 0.95 }, terms.Stores["7"]);
        Assert.Equal(3, terms.Stores["North"].LeadTime);
    }

    [Fact]
    public void A_workbook_of_terms_can_price_the_warehouse_in_columns_of_its_own()
    {
        var terms = WithSheet(new Export(Xlsx.Of(new Xlsx.Sheet("Costs", "product,case pack,warehouse case pack / Tea,6,144")))).TermsFor(History.Products[1]);
        Assert.Equal((144, 6), (terms.Warehouse.CasePack, terms.Stores["North"].CasePack));
    }

    [Theory]
    [InlineData("product,leadTime / Tea,-1", "line 2, leadTime: must not be negative")]
    [InlineData("product,leadTime / Tea,2 weeks", "line 2, column \"leadTime\"")]
    [InlineData("product,leadTime,Holding cost per year / Tea,1,5", "\"holdingCost\"?")]
    [InlineData("product,leadTime / Tea,1 / Tea,2", "line 3")]
    [InlineData("product;orderCost / Tea;1.200", "\"decimalMark\"")]
    [InlineData("thing,leadTime / Tea,1", "neither")]
    [InlineData("product,colour / Tea,green", "no header")]
    public void A_fault_in_a_spreadsheet_names_its_row(string sheet, string message) => Export.Refused(() => WithSheet(new Export(sheet)), "costs.csv", message);

    private static PlanSettings WithSheet(Export sheet) => TermsSheet.AddTo(Export.Settings(Costs), sheet.Open(), "costs.csv");
}
