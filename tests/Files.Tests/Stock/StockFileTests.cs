using SupplyChain.Files.Stock;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Files.Tests.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tests.Stock;

/// <summary>A result lists each location with what it can sell, plus what is to come, less what it owes.</summary>
public sealed class StockFileTests : IDisposable
{
    private const string Stock = "Item,Location,On hand / Tea,DC,100 / Tea,N,5";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("PO,Item,Location,Ordered,Received,Outstanding / P1,Tea,DC,200,190,10")]
    [InlineData("PO,Item,Location,Qty ordered,Qty received / P1,Tea,DC,200,190 / P2,Tea,DC,50,55")]
    [InlineData("Item,Location,Quantity,Received,Cancelled qty / Tea,DC,200,150,40")]
    [InlineData("Item,Location,Quantity,Qty remaining / Tea,DC,200,10")]
    [InlineData("Item,Location,Quantity,Status / Tea,DC,200,Cancelled / Tea,DC,70,Closed / Tea,DC,9,Received / Tea,DC,10,Open")]
    [InlineData("Item,Location,Quantity,Cancelled at / Tea,DC,200,2024-05-01 / Tea,DC,10,")]
    [InlineData("Item,Location,Quantity,Cancelled / Tea,DC,200,1 / Tea,DC,10,0")]
    [InlineData("Item,Location,Quantity,Closed / Tea,DC,200,yes / Tea,DC,10,no")]
    [InlineData("Item,Location,Quantity,Received / Tea,DC,200,yes / Tea,DC,10,no")]
    [InlineData("Item,Location,Quantity,Date received / Tea,DC,200,2024-05-01 / Tea,DC,10,")]
    [InlineData("Item,Ship to,Order qty,Unit price / Tea,DC,10,2.5")]
    [InlineData("Order Reference,Product,Warehouse,Quantity,Received Qty,Billed Qty,Status / P1,Tea,DC,30,20,20,Locked")]
    [InlineData("Date,Required By,Purchase Order,Status,Supplier,Item Code,Qty,Received Qty,Pending Qty,Billed Qty,Amount,Warehouse"
        + " / 2024-05-01,2024-05-20,P1,To Receive and Bill,S,Tea,30,20,10,0,90,DC / "
        + "2024-04-01,2024-04-20,P0,Closed,S,Tea,30,5,25,5,90,DC")]
    [InlineData("Document No.,Item No.,Location Code,Quantity,Unit of Measure Code,Qty. per Unit of Measure,Outstanding Quantity / P1,Tea,DC,8,BOX,5,2")]
    [InlineData("PO,Item,Location,Quantity / P1,Tea,DC,10 / Total,,,10")]
    public void Only_what_is_still_to_come_is_on_order(string orders)
    {
        var count = Read(Stock, orders);
        Assert.Equal(("DC 100+10, N 5", ""), (Totals(count), Warnings(count)));
    }

    [Theory]
    [InlineData("Item,Warehouse,Actual Qty,Reserved Qty,Ordered Qty,Projected Qty / Tea,N,30,25,0,5", "N 5")]
    [InlineData("Item,Warehouse,Actual Qty,Reserved Qty,Reserved for Production,Reserved Stock / Tea,N,30,20,5,20", "N 5")]
    [InlineData("Product,Location,Quantity On Hand,Free To Use Quantity,Incoming,Outgoing / Tea,N,30,10,4,25", "N 5+4")]
    [InlineData("SKU,Location,Incoming,Unavailable,Committed,Available,On hand (current),On hand (new) / Tea,N,4,5,20,5,30,", "N 5+4")]
    [InlineData("Item No.,Location Code,Inventory,Qty. on Purch. Order,Qty. on Sales Order / Tea,N,30,4,25", "N 5+4")]
    [InlineData("SKU,Store,Available,Committed / Tea,N,5,25", "N 5")]
    [InlineData("SKU,Store,On hand,Allocated / Tea,N,30,34", "N 0-4")]
    [InlineData("SKU,Store,On hand,Bin / Tea,N,2,A1 / Tea,N,3,A2", "N 5")]
    [InlineData("SKU,Store,Quantity,Status / Tea,N,5,Available / Tea,N,7,In transit", "N 5+7")]
    [InlineData("SKU,Store,Qty,Lot,Date / Tea,N,2,L1,2024-01-05 / Tea,N,3,L2,2024-02-05", "N 5")]
    [InlineData("Artikel;Filiale;Bestand;Reserviert / Tea;N;30;25", "N 5")]
    [InlineData("SKU,On hand,Unit cost,Reorder point / Tea,5,2.5,10 / Total,5,,", " 5")]
    [InlineData("SKU,Location,Incoming,Available / Tea,N,not stocked,not stocked", "N 0")]
    [InlineData("SKU,Store,Counted / Tea,N,5", "N 5")]
    public void Only_what_can_be_sold_is_on_hand(string stock, string totals)
    {
        var count = Read(stock);
        Assert.Equal((totals, ""), (Totals(count), Warnings(count)));
    }

    [Theory]
    [InlineData("SKU,Store,Status,On hand / Tea,N,OK,5 / Tea,N,Quarantined,40", null, "N 5", "N 45")]
    [InlineData("SKU,Store,Bin,On hand / Tea,N,A1,5 / Tea,N,Damaged goods,40", null, "N 5", "N 45")]
    [InlineData("SKU,Store,Blocked,On hand / Tea,N,no,5 / Tea,N,yes,40", null, "N 5", "N 45")]
    [InlineData("SKU,Store,Status,On hand / Tea,N,OK,5 / Tea,N,Consignment,40", null, "N 45", "N 5")]
    [InlineData("SKU,Store,Comment,Lot,On hand / Tea,N,,1,5 / Tea,N,water damaged,2,40", null, "N 45", "N 5")]
    [InlineData("SKU,Store,On hand,Damaged / Tea,N,45,40", null, "N 5", "N 45")]
    [InlineData("SKU,Store,On hand,On order,Laid by / Tea,N,45,0,40", null, "N 45", "N 45")]
    [InlineData("Date,SKU,Store,On hand / 2024-05-13,Tea,N,8 / 2024-05-06,Tea,N,18", null, "N 8", "N 26")]
    [InlineData("Counted at,SKU,Store,On hand / 2024-05-13 17:00,Tea,N,8 / 2024-05-13 9:00,Tea,N,18", null, "N 8", "N 26")]
    [InlineData("As of,SKU,Store,Lot,On hand / 2024-05-06,Tea,N,1,9 / 2024-05-06,Tea,N,2,9 / 2024-05-13,Tea,N,2,8", null, "N 8", "N 26")]
    [InlineData("SKU,Store,On hand / Tea,N,8 / Tea,N,18", null, "N 26", "N 26")]
    [InlineData("Date,SKU,Store,Quantity / 2024-05-06,Tea,N,40 / 2024-05-13,Tea,N,-10", null, "N 30", "N -10")]
    [InlineData("SKU,Store,On hand,UoM / Tea,DC,20,Box of 12", null, "DC 20", "DC 240")]
    [InlineData("SKU,Store,On hand,Expiry date,Lot / Tea,N,8,2020-01-31,1", null, "N 8", "N 8")]
    [InlineData(Stock, "SKU,Store,Quantity,Status / Tea,DC,50,Draft", "DC 100, N 5", "DC 100+50, N 5")]
    [InlineData(Stock, "SKU,Store,Quantity,Status / Tea,DC,50,Partially received", "DC 100+50, N 5", "DC 100, N 5")]
    [InlineData(Stock, "SKU,From,To,Quantity / Tea,DC,N,30", "DC 100, N 5+30", "DC 100, N 5+30")]
    [InlineData(Stock, "SKU,Store,Quantity,Received / Tea,DC,50,1", "DC 100+49, N 5", "DC 100+49, N 5")]
    public void A_doubt_is_a_warning_whose_setting_settles_it(string stock, string? orders, string assumed, string settled)
    {
        var count = Read(stock, orders);
        Assert.Equal(assumed, Totals(count));
        var followed = Read(stock, orders, Advice.In(Assert.Single(count.Warnings)));
        Assert.Equal((settled, ""), (Totals(followed), Warnings(followed)));
    }

    [Theory]
    [InlineData("SKU,Hut,On hand / Tea,N,5 / Tea,S,7", null, "N 5, S 7")]
    [InlineData("SKU,Store,On hand,Bestellt / Tea,N,5,7", null, "N 5+7")]
    [InlineData("SKU,Store,On hand / Tea,N,5 / ,S,7", null, "N 5, S 7")]
    [InlineData("SKU,Store,On hand,On order / Tea,N,5,7", "SKU,Store,Qty / Tea,N,7", "N 5+7")]
    public void A_refusal_suggests_a_setting_that_gives_the_right_reading(string stock, string? orders, string totals) =>
        Assert.Equal(
            totals,
            Totals(
                Read(stock, orders, Advice.In(Assert.Throws<InvalidInputException>(() => Read(stock, orders)).Message))));

    [Theory]
    [InlineData("SKU,From warehouse,To store,Quantity,Status / Tea,DC,N,30,In transit", "DC 100, N 5+30")]
    [InlineData("SKU,Warehouse,Destination,Quantity,Status / Tea,DC,N,30,Ready", "DC 70, N 5+30")]
    [InlineData("Item No.,Transfer-from Code,Transfer-to Code,Quantity,Quantity Shipped,Quantity Received,Outstanding Quantity / Tea,DC,N,30,20,5,10", "DC 90, N 5+25")]
    [InlineData("SKU,Source,Location,Quantity / Tea,Acme,DC,30", "DC 100+30, N 5")]
    public void A_transfer_counts_once_and_at_its_destination(string orders, string totals)
    {
        var count = Read(Stock, orders);
        Assert.Equal((totals, ""), (Totals(count), Warnings(count)));
    }

    [Theory]
    [InlineData("PO,SKU,Store,Qty / P1,Tea,DC,7 / P1,Tea,DC,7", "line 3 equals that at line 2")]
    [InlineData("PO,SKU,Store,Qty / P1,Tea,DC,", "line 2 has no quantity")]
    public void An_odd_order_brings_a_warning(string orders, string warning) =>
        Assert.Contains(warning, Warnings(Read(Stock, orders)));

    [Fact]
    public void The_decimal_mark_of_the_sales_settles_a_doubt_but_not_in_silence()
    {
        const string Doubtful = "SKU;Store;Stock / Tea;N;1.200";
        var count = Read(Doubtful, null, "'decimalMark':'point'");
        Assert.Equal("N 1.2", Totals(count));
        Assert.Equal("N 1200", Totals(Read(Doubtful, null, $"'decimalMark':'point',{Advice.In(Warnings(count))}")));
    }

    [Fact]
    public void A_transfer_that_its_source_has_reserved_is_not_taken_off_twice() => Assert.Equal(
        "DC 70, N 5+30",
        Totals(
            Read(
                "SKU,Store,On hand,Reserved / Tea,DC,100,30 / Tea,N,5,0",
                "SKU,From,To,Qty,Status / Tea,DC,N,30,Ready")));

    [Theory]
    [InlineData("SKU,Store,On hand,UoM,On order / Tea,DC,20,Box of 12,1 / Tea,N,10,Each,0", null, "DC 240+12, N 10")]
    [InlineData("SKU,Store,On hand,Unit,Case pack / Tea,DC,20,Case,6 / Tea,N,10,pcs,6", null, "DC 120, N 10")]
    [InlineData(Stock, "SKU,Store,Qty,UOM / Tea,DC,2,Dozen / Tea,N,2,6-pack", "DC 100+24, N 5+12")]
    public void Boxes_beside_pieces_become_pieces(string stock, string? orders, string totals)
    {
        var count = Read(stock, orders);
        Assert.Equal(totals, Totals(count));
        Assert.Contains("packSizes", Warnings(count));
    }

    [Theory]
    [InlineData("due", "2024-06-17", "2024-06-17")]
    [InlineData("Expected Receipt Date", "17.06.2024", "2024-06-17")]
    [InlineData("ETA", "03/04/2024", "2024-04-03", "'dateOrder':'dayFirst'")]
    [InlineData("ETA", "03/04/2024", "2024-03-04", "'dateOrder':'dayFirst','openOrders':{'dateOrder':'monthFirst'}")]
    [InlineData("due", "161", "161")]
    [InlineData("due", "", "")]
    [InlineData("ETA", "03/04/2024", "", "", "dateOrder")]
    [InlineData("ETA", "soon", "", "", "\"soon\" is not a date")]
    public void An_order_has_its_due_date(string header, string cell, string due, string settings = "", string warning = "")
    {
        var count = Read(Stock, $"SKU,Store,Qty,{header} / Tea,DC,10,{cell}", settings);
        var line = count.Lines[^1];
        Assert.Equal(
            (10, due, warning is ""),
            (line.OnOrder, $"{line.Due?.Date:yyyy-MM-dd}{line.Due?.PeriodNumber}", count.Warnings.Count == 0));
        Assert.Contains(warning, Warnings(count));
    }

    [Theory]
    [InlineData("store,product,on hand / 1,7,5", "store,product,quantity,due", "", "1 5")]
    [InlineData("SKU,Store,On hand / Tea,N,5", "SKU,Qty / Tea,7", "", "N 5+7")]
    [InlineData(Stock, "SKU,Qty / Tea,7", "'openOrders':{'location':'DC'}", "DC 100+7, N 5")]
    [InlineData("Ding,Wo,Da / Tea,N,5", null, "'stock':{'columns':{'product':'Ding','location':'Wo','onHand':'Da'}}", "N 5")]
    [InlineData("Item,Machine,Location,Stock / Tea,M1,Mall,5", null, "'columns':{'store':'Machine'}", "M1 5")]
    [InlineData(Stock, null, "'skipRows':{'Location':'DC','Other':'x'}", "N 5")]
    [InlineData("SKU:Store:Stock / Tea:N:1.200", null, "'stock':{'separator':':','decimalMark':'comma'}", "N 1200")]
    [InlineData("SKU,Store,Stock,Unit / Tea,DC,2,Box / Tea,N,5,Each", null, "'packSizes':{'box':10}", "DC 20, N 5")]
    public void The_reading_settings_hold_for_both_files(string stock, string? orders, string settings, string totals) =>
        Assert.Equal(totals, Totals(Read(stock, orders, settings)));

    [Theory]
    [InlineData("Item,SKU,Size,Store,Stock / Cap,C1,,N,1 / Shirt,,M,N,2 / Shirt,,L,N,3", "C1|Shirt - M|Shirt - L")]
    [InlineData("Item,Size,Store,Stock / Cap,M,N,1 / Shirt,M,N,2 / Shirt,L,N,3", "Cap|Shirt - M|Shirt - L")]
    [InlineData("#,Item,Stock / 1,Cap,1", "Cap")]
    [InlineData("No.,Description,Inventory / 1000,Bike,1", "1000")]
    public void Products_are_named_as_in_sales(string stock, string products) =>
        Assert.Equal(products, string.Join('|', Read(stock).Lines.Select(line => line.Product)));

    [Theory]
    [InlineData("SKU,Store,Stock,Unit / Tea,DC,2,Box / Tea,N,5,Each", null, "\"packSizes\": { \"Box\"")]
    [InlineData("SKU,Store,Stock / Tea,N,#N/A", null, "line 2, column \"Stock\": \"#N/A\"")]
    [InlineData("SKU,Store,Stock / #REF!,N,5", null, "line 2, column \"SKU\"")]
    [InlineData("Date,SKU,Store,Stock / 03/04/2024,Tea,N,5 / 04/03/2024,Tea,N,6", null, "dateOrder")]
    [InlineData("Date,SKU,Store,Stock / 2024-04-03,Tea,N,5 / ,Tea,N,6", null, "which of this product's counts is the latest")]
    [InlineData(Stock, "SKU,Qty / Tea,7", "does not say where the orders go")]
    [InlineData(Stock, "SKU,From,Qty / Tea,DC,7", "not where they go")]
    public void What_could_be_misread_is_refused(string stock, string? orders, string cause) =>
        Export.Refused(() => Read(stock, orders), cause);

    [Fact]
    public void An_error_in_a_workbook_is_no_zero() => Export.Refused(
        () =>
            StockFile.Read(
                folder.Write(
                    "stock.xlsx",
                    Xlsx.Of(new Xlsx.Sheet("S", "Item,Location,On hand,On order / Tea,N,10, t='e'><v>#REF!</v>")))),
        "stock.xlsx", "row 2, column \"On order\"", "#REF!");

    [Fact]
    public void A_figure_merged_over_two_rows_counts_once() => Assert.Equal("N 10+7", Totals(StockFile.Read(folder.Write("stock.xlsx", Xlsx.Of(
        new Xlsx.Sheet(
            "S",
            "Item,Location,On hand,On order / Tea,N,10,3 / Tea,N,,4",
            After: "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>"))))));

    private static string Warnings(StockCount count) => string.Join('\n', count.Warnings);

    private static string Totals(StockCount count) => string.Join(", ", count.Lines.GroupBy(line => line.Location).Select(lines =>
        $"{lines.Key} {lines.Sum(line => line.OnHand)}{lines.Sum(line => line.OnOrder):+0;;''}{lines.Sum(line => line.Backorders):-0;;''}"));

    private StockCount Read(string stock, string? orders = null, string settings = "") =>
        StockFile.Read(
            folder.Write("stock.csv", stock),
            orders is null ? null : folder.Write("orders.csv", orders),
            Export.Settings(settings));
}
