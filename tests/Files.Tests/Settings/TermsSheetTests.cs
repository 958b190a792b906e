using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Files.Tests.Tables;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Settings;

/// <summary>A result is the warehouse's lead time and minimum order, then the store's.</summary>
public class TermsSheetTests
{
    private const string Stores = "'stores':{'leadTime':1,'orderCost':3,'holdingCost':0.2,'backorderCost':4}";
    private const string Costs = Stores + ",'warehouse':{'leadTime':2,'orderCost':20,'holdingCost':0.1}";

    private static readonly SalesHistory History = new Export("product,store,week,units / Tea,North,1,5").Reading.History;

    [Theory]
    [InlineData("SKU,Lead time / Tea,6", "", "2 0, 6 0")]
    [InlineData("SKU,Supplier lead time,Vendor MOQ / Tea,6,500", "", "6 500, 1 0")]
    [InlineData("SKU,Supplier,Lead time,Warehouse lead time / Tea,Acme,3,6", "", "6 0, 3 0")]
    [InlineData("SKU,Store,Lead time / TEA,north,3", "", "2 0, 3 0")]
    [InlineData("SKU,Supplier lead time (days) / Tea,22", ",'period':'week'", "4 0, 1 0")]
    [InlineData("SKU,Lead time in weeks / Tea,2", ",'period':'day'", "2 0, 14 0")]
    [InlineData("Ding,Frist,Alt / Tea,6, / Tea,9,x", ",'terms':{'columns':{'product':'Ding','warehouseLeadTime':'Frist'},'skipRows':{'Alt':'x'}}", "6 0, 1 0")]
    public void A_plain_header_needs_no_warning(string sheet, string settings, string terms)
    {
        var read = Read(new Export(sheet), Costs + settings);
        Assert.Equal((terms, ""), (Terms(read), Warnings(read)));
    }

    [Theory]
    [InlineData("SKU,MOQ / Tea,500", "2 500, 1 0", "2 0, 1 500")]
    [InlineData("SKU,Supplier,Lead time / Tea,Acme,6", "6 0, 1 0", "2 0, 6 0")]
    [InlineData("SKU,Minimum order / Tea,500", "2 0, 1 500", "2 500, 1 0")]
    [InlineData("SKU,Store,MOQ / Tea,North,6 / Tea,,500", "2 500, 1 6", "2 0, 1 6")]
    [InlineData("SKU,Lead time,Mindestmenge / Tea,3,500", "2 0, 3 0", "2 0, 3 0")]
    public void A_doubt_is_a_warning_whose_setting_settles_it(string sheet, string assumed, string settled)
    {
        var read = Read(new Export(sheet), Costs);
        Assert.Equal(assumed, Terms(read));
        var followed = Read(new Export(sheet), $"{Costs},{Advice.In(Warnings(read))}");
        Assert.Equal((settled, ""), (Terms(followed), Warnings(followed)));
    }

    [Fact]
    public void It_says_where_each_column_went() => Assert.Equal(
        "costs.csv: Product: \"SKU\". \"MOQ\" is the warehouse's minimumOrder. \"Case pack\" is the stores' casePack. "
        + "Not used: \"Colour\".",
        Read(new Export("SKU,MOQ,Case pack,Colour / Tea,500,6,green"), Costs).CheckAgainst(History)[0].Text);

    [Fact]
    public void Without_a_warehouse_the_supplier_s_terms_are_the_stores()
    {
        var given = Assert.Single(Read(new Export("SKU,Supplier,Lead time,MOQ / Tea,Acme,6,50"), Stores).Overrides);
        Assert.Equal(
            (6, 50, null), (given.Stores.LeadTime?.Periods, given.Stores.MinimumOrder, given.Warehouse.LeadTime?.Periods));
    }

    [Fact]
    public void A_figure_that_is_not_known_does_not_take_the_default_in_silence()
    {
        Export.Refused(() => Read(new Export("SKU,Lead time / Tea,#N/A"), Costs), "line 2, column \"Lead time\"", "#N/A");
        Export.Refused(
            () => Read(new Export(Xlsx.Of(new Xlsx.Sheet("S", "SKU,Lead time / Tea, t='e'><v>#N/A</v>"))), Costs),
            "row 2",
            "#N/A");
        Export.Refused(() => Read(new Export("SKU,Lead time (days) / Tea,10"), Costs), "\"period\"");
        Assert.Contains("\"unknown\" is no figure", Warnings(Read(new Export("SKU,Lead time / Tea,unknown"), Costs)));
    }

    [Fact]
    public void Ids_that_the_sales_keep_apart_stay_apart()
    {
        var history = new Export("product,week,units / Tea,1,5 / TEA,1,6").Reading.History;
        var settings = TermsSheet.AddTo(Export.Settings(Costs), new Export("SKU,Lead time / Tea,6").Open(), "costs.csv")
            .MatchedTo(history);
        Assert.Equal(
            [("TEA", 1), ("Tea", 6)],
            history.Products.Select(product => (product.Id, settings.TermsFor(product).Stores["store"].LeadTime)));
    }

    private static PlanSettings Read(Export sheet, string settings) =>
        TermsSheet.AddTo(Export.Settings(settings), sheet.Open(), "costs.csv").MatchedTo(History);

    private static string Warnings(PlanSettings settings) =>
        string.Join('\n', settings.CheckAgainst(History).Where(note => note.IsWarning).Select(note => note.Text));

    private static string Terms(PlanSettings settings)
    {
        var terms = settings.TermsFor(History.Products[0]);
        return string.Join(
            ", ",
            new[] { terms.Warehouse, terms.Stores["North"] }.Select(one => $"{one?.LeadTime} {one?.MinimumOrder}"));
    }
}
