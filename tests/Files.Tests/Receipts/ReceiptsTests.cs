using SupplyChain.Files.Json;
using SupplyChain.Files.Receipts;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Receipts;

public class ReceiptsTests
{
    private const string Costs = "'stores':{'leadTime':1,'orderCost':3,'holdingCost':0.2,'backorderCost':4},"
        + "'warehouse':{'leadTime':9,'orderCost':20,'holdingCost':0.1}";

    private const string Acme = ",'overrides':[{'product':'Tea','supplier':'Acme'},{'product':'Jam','supplier':'Acme'}]";

    /// <summary>Five orders, which took 7, 7, 7, 14 and 21 days.</summary>
    private const string Five = "Supplier,Product,Ordered on,Received on / Acme,Tea,2024-01-01,2024-01-08 / "
        + "Acme,Jam,2024-02-01,2024-02-08 / Acme,Tea,2024-03-01,2024-03-08 / Acme,Jam,2024-04-01,2024-04-15 / "
        + "Acme,Tea,2024-05-01,2024-05-22";

    private static readonly double[] ChancesOfFive = [0, 0.6, 0.2, 0.2];

    private static readonly SalesHistory History =
        new Export("product,week,units / Jam,2024-06-03,5 / Jam,2024-06-10,5 / Tea,2024-06-03,5").Reading.History;

    [Theory]
    [InlineData("")]
    [InlineData(" / Acme,Jam,2024-01-01,2024-01-08 / ACME,tea,2024-05-01,2024-05-22")]
    [InlineData(" / Acme,Jam,2024-06-01, / Acme,Jam,2024-06-02,open / Acme,Jam,2024-06-03,2999-01-01 / Total,,,")]
    [InlineData(" / Acme,Jam,2020-01-01,2024-01-01")]
    public void A_supplier_s_orders_are_pooled_and_each_counts_once(string more)
    {
        var settings = Read(Five + more, Acme);
        Assert.All(
            History.Products,
            product => Assert.Equal(ChancesOfFive, settings.TermsFor(product).Warehouse.LeadTimes!.Probabilities));
        Assert.Contains("5 orders of \"Acme\" took 11.2 days on average, from 7 to 21.", Notes(settings));
    }

    [Fact]
    public void An_order_that_came_in_parts_counts_by_its_middle_line()
    {
        var orders = Enumerable.Range(1, 5).SelectMany(
            month => (int[])[4, 6, 20], (month, day) => $" / {month},Acme,01.0{month}.2024,{day:00}.0{month}.2024,12,12");
        var settings = Read("PO number,Vendor,Order date,Date received,Ordered,Received" + string.Concat(orders), Acme);
        Assert.Contains("5 orders of \"Acme\" each took 5 days.", Notes(settings));
    }

    [Theory]
    [InlineData("'leadTime':2", 2)]
    [InlineData("'leadTimeDays':20,'leadTimeSdDays':1", 3)]
    [InlineData("'leadTime':6", 1)]
    public void A_stated_lead_time_stays_the_quoted_one_if_orders_can_take_that_long(string stated, int quoted)
    {
        var warehouse = Read(Five, $"{Acme},'suppliers':[{{'id':'Acme',{stated}}}]").TermsFor(History.Products[0]).Warehouse;
        Assert.Equal(quoted, warehouse.LeadTime);
        Assert.Equal(ChancesOfFive, warehouse.LeadTimes!.Probabilities);
    }

    [Fact]
    public void Few_orders_leave_the_given_lead_time()
    {
        var settings = Read(Five.Replace("2024-05-22", "", StringComparison.Ordinal), Acme);
        Assert.Equal(
            (9, null), (settings.TermsFor(History.Products[0]).Warehouse.LeadTime, settings.SupplierTermsOf("Tea")));
        Assert.Contains("the given lead time stays for \"Acme\" (4)", Notes(settings));
        Assert.Contains("not been received yet: 1.", Notes(settings));
    }

    [Theory]
    [InlineData("Acme,", "Acme,", "", "Acme", true)]
    [InlineData("Acme,", ",", Acme, "Acme", true)]
    [InlineData("Acme,Jam|Acme,Tea", ",Tea", "", null, false)]
    public void Products_lead_to_suppliers_or_have_a_record_of_their_own(
        string replaced, string by, string fields, string? supplier, bool reachesJam)
    {
        var sheet = replaced.Split('|').Aggregate(Five, (text, part) => text.Replace(part, by, StringComparison.Ordinal));
        var stored = JsonInput.Parse(SettingsJson.Write(Read(sheet, fields)).ToJsonString(), SettingsJson.Read)
            .MatchedTo(History);
        Assert.Equal(supplier, stored.SupplierOf("Tea"));
        Assert.Equal(ChancesOfFive, stored.TermsFor(History.Products[1]).Warehouse.LeadTimes!.Probabilities);
        Assert.Equal(reachesJam, stored.TermsFor(History.Products[0]).Warehouse.LeadTimes is not null);
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(8, false)]
    public void Products_own_lead_times_give_way_only_where_they_are_all_alike(int ofJam, bool isMeasured)
    {
        var settings = Read(Five, ",'overrides':[{'product':'Tea','supplier':'Acme','warehouse':{'leadTime':2}},"
            + $"{{'product':'Jam','supplier':'Acme','warehouse':{{'leadTime':{ofJam}}}}}]");
        var jam = settings.TermsFor(History.Products[0]).Warehouse;
        Assert.Equal((ofJam, isMeasured), (jam.LeadTime, jam.LeadTimes is not null));
        Assert.Equal(!isMeasured, Notes(settings).Contains("own lead time goes before", StringComparison.Ordinal));
    }

    [Fact]
    public void A_supplier_that_no_product_has_brings_a_warning() => Assert.Contains(
        "No product has the supplier \"Acme Ltd\", so those rows are not used. Did you mean \"Acme\"?",
        Notes(Read(Five.Replace("Acme", "Acme Ltd", StringComparison.Ordinal), Acme)));

    [Theory]
    [InlineData(Five + " / Acme,Tea,2024-06-05,2024-06-01", "line 7, column \"Received on\"", "before the order")]
    [InlineData(Five + " / Acme,Tea,,2024-06-01", "line 7, column \"Ordered on\"", "is empty")]
    [InlineData(Five + " / Acme,Tea,2024-06-01,soon", "line 7, column \"Received on\"", "soon")]
    [InlineData(Five + " / ,,2024-06-01,2024-06-02", "line 7", "neither")]
    [InlineData("Supplier,Ordered on,Received on / Acme,01/02/2024,03/04/2024", "ambiguous")]
    [InlineData("Supplier,Ordered,Received / Acme,12,12", "is a number, but the sales have dates")]
    [InlineData("Supplier,Ordered on,Due / Acme,2024-01-01,2024-01-08", "receivedOn")]
    [InlineData("Note,Ordered on,Received on / x,2024-01-01,2024-01-08", "neither a column")]
    [InlineData("a,b,c / 1,2,3", "has no header")]
    public void A_fault_names_its_place(string sheet, params string[] parts) =>
        Export.Refused(() => Read(sheet, Acme), ["r.csv", .. parts]);

    [Theory]
    [InlineData(Five, FileKind.Receipts)]
    [InlineData(
        "PO,Supplier,SKU,Order date,Expected delivery,Quantity / 1,Acme,Tea,2024-01-01,2024-01-08,5",
        FileKind.OpenOrders)]
    [InlineData("Customer,SKU,Order date,Delivered on,Quantity / Ann,Tea,2024-01-01,2024-01-08,5", FileKind.Sales)]
    public void Receipts_are_told_from_open_orders_and_from_sales(string sheet, FileKind kind) =>
        Assert.Equal(kind, FileKinds.Guess(new Export(sheet).Open()));

    private static PlanSettings Read(string sheet, string fields)
    {
        var settings = Export.Settings(Costs + fields).MatchedTo(History);
        return settings.WithReceipts(ReceiptsFile.Read(new Export(sheet).Open(), "r.csv", settings, History));
    }

    private static string Notes(PlanSettings settings) =>
        string.Join('\n', settings.CheckAgainst(History).Select(note => note.Text));
}
