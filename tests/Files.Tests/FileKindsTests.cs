using System.Text;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Tests.Tables;

namespace SupplyChain.Files.Tests;

/// <summary>Rows end in <c> / </c>.</summary>
public class FileKindsTests
{
    [Theory]
    [InlineData("product,store,week,units / Tea,N,2024-06-03,12")]
    [InlineData("Date,SKU,Store,Quantity / 2024-05-06,Tea,N,40 / 2024-05-13,Tea,N,10", "stock movements.csv")]
    [InlineData("Date,SKU,Store,Units sold,On hand / 2024-05-06,Tea,N,4,90")]
    [InlineData("Date,SKU,Store,Qty,Stock / 2024-05-06,Tea,N,4,90 / 2024-05-13,Tea,N,5,85")]
    [InlineData("week,product,store,units,in stock / 1,Tea,N,4,1 / 2,Tea,N,0,0")]
    [InlineData("Product,Store,Jan 2024,Feb 2024,Stock / Tea,N,48,52,7")]
    [InlineData("Date,Product,North,South / 2024-05-06,Tea,4,5 / 2024-05-13,Tea,6,7")]
    [InlineData("Date,Item / 2024-05-06,Tea / 2024-05-07,Tea")]
    [InlineData("Date,Item,Price / 2024-05-06,Tea,2.5 / 2024-05-07,Tea,2.5")]
    [InlineData("Time,Item,Price,Coupon / 2024-05-06 10:31,Tea,2.5,no")]
    [InlineData("store,brand,week,units,price,deal / 2,1,40,129,3.87,1")]
    [InlineData("month,item,actual / 2024-01,Tea,5 / 2024-02,Tea,6")]
    [InlineData("date,item,count / 2024-01-01,Tea,5 / 2024-01-02,Tea,6")]
    [InlineData("Date,Item,Quantity,Unit cost,Vendor / 2024-05-06,Tea,4,2.5,Acme")]
    [InlineData("Order Date,Customer,Product,Qty Ordered,Qty Delivered / 2024-01-01,One,Tea,5,5")]
    [InlineData("Date,Item,In Qty,Out Qty,Balance Qty,Warehouse / 2024-01-02,T1,0,-5,35,A")]
    [InlineData("Item Code,Invoice,Posting Date,Warehouse,Stock Qty,Amount / T1,SI-1,2024-01-01,A,5,15")]
    [InlineData("Artikel;Filiale;Datum;Menge / Tee;N;03.06.2024;12")]
    public void Sales(string rows, string name = "export.csv") => Assert.Equal(FileKind.Sales, Guess(rows, name));

    [Theory]
    [InlineData("product,location,on hand,on order / Tea,warehouse,790,0")]
    [InlineData("Date,SKU,Store,On hand / 2024-05-13,Tea,N,8 / 2024-05-06,Tea,N,18", "sales.csv")]
    [InlineData("Item,Warehouse,Actual Qty,Reserved Qty,Ordered Qty / Tea,N,30,25,0")]
    [InlineData("Item No.,Location Code,Inventory,Qty. on Purch. Order,Qty. on Sales Order / Tea,N,30,4,25")]
    [InlineData("Artikel;Filiale;Bestand;Reserviert / Tea;N;30;25")]
    [InlineData("SKU,On hand,Unit cost,Lead time,Value / Tea,5,2.5,2,12.5")]
    [InlineData("SKU,Store,Quantity / Tea,N,5 / Tea,S,7")]
    [InlineData("SKU,Store,Counted / Tea,N,5")]
    [InlineData("Count date,SKU,Store,Qty / 2024-05-13,Tea,N,8")]
    [InlineData("Date,SKU,Store,Qty / 2024-05-13,Tea,N,8 / 2024-05-13,Tea,S,9", "stock week 20.csv")]
    [InlineData("Stock report / Date,SKU,Store,Qty / 2024-05-13,Tea,N,8 / 2024-05-13,Tea,S,9")]
    [InlineData("SKU,Store,On hand,On order,Due / Tea,N,8,12,2024-05-20")]
    public void Stock(string rows, string name = "export.csv") => Assert.Equal(FileKind.Stock, Guess(rows, name));

    [Theory]
    [InlineData("PO,Item,Location,Ordered,Received,Status,Due date / P1,Tea,DC,200,190,Open,2024-06-17")]
    [InlineData("SKU,Store,Qty,ETA / Tea,DC,10,2024-06-17")]
    [InlineData("PO,Item,Location,Quantity / P1,Tea,DC,10")]
    [InlineData("SKU,From,To,Quantity / Tea,DC,N,30")]
    [InlineData("Date,Required By,Supplier,Item Code,Qty,Pending Qty,Amount / 2024-05-01,2024-05-20,S,Tea,30,10,90")]
    [InlineData("SKU,Store,Quantity / Tea,N,5", "open orders.csv")]
    public void Open_orders(string rows, string name = "export.csv") =>
        Assert.Equal(FileKind.OpenOrders, Guess(rows, name));

    [Theory]
    [InlineData("Product,Store,Lead time,Holding cost,Case pack / Tea,N,2,0.08,6")]
    [InlineData("Item,Supplier,MOQ,Lead time (days) / Tea,Acme,100,14")]
    [InlineData("SKU,Unit cost / Tea,2.5")]
    [InlineData("SKU,Starts on,Ends on,Like / Mate,2024-05-06,2024-09-02,Tea / Chai,2024-06-03,2024-10-07,Tea")]
    public void Terms(string rows) => Assert.Equal(FileKind.Terms, Guess(rows));

    [Theory]
    [InlineData("store,brand,week,price,deal,feature / 2,1,40,3.87,1,0 / 2,1,46,3.87,0,0")]
    [InlineData("Date,Holiday / 2024-03-31,Easter / 2024-12-25,Christmas")]
    [InlineData("SKU,From,To,Price / Tea,2024-05-06,2024-05-19,1.99 / Tea,2024-07-01,2024-07-07,1.79")]
    [InlineData("SKU,Week,Price / Tea,2024-05-06,1.99 / Tea,2024-05-13,2.49", "prices.csv")]
    public void Drivers(string rows, string name = "export.csv") => Assert.Equal(FileKind.Drivers, Guess(rows, name));

    [Theory]
    [InlineData("SKU,Week,Forecast / Tea,2024-05-06,12")]
    [InlineData("SKU,2024-05-06,2024-05-13 / Tea,12,14", "my forecast.csv")]
    public void Own_forecast(string rows, string name = "export.csv") =>
        Assert.Equal(FileKind.OwnForecast, Guess(rows, name));

    [Theory]
    [InlineData("product,store,week,in stock / Tea,N,2024-06-03,1 / Tea,N,2024-06-10,0")]
    [InlineData("Product,Store,Jan 2024,Feb 2024 / Tea,N,yes,no")]
    public void Periods_out_of_stock(string rows) => Assert.Equal(FileKind.InStock, Guess(rows));

    [Theory]
    [InlineData("")]
    [InlineData("%PDF-1.7")]
    [InlineData("Name,Phone / Ann,none")]
    public void Anything_else_is_of_no_kind(string rows) => Assert.Null(Guess(rows));

    [Fact]
    public void Naming_the_period_and_the_units_makes_it_sales() => Assert.Equal(
        FileKind.Sales,
        Guess("Date,SKU,Stock / 2024-05-13,Tea,8", options: new() { Columns = new(Period: "Date", Units: "Stock") }));

    [Fact]
    public void A_workbook_is_recognised_and_left_ready_to_read()
    {
        using var stream = new MemoryStream(Xlsx.Of(new Xlsx.Sheet("S", "Item,Location,On hand / Tea,N,10")));
        Assert.Equal((FileKind.Stock, 0), (FileKinds.Guess(stream), stream.Position));
    }

    private static FileKind? Guess(string rows, string? name = null, SalesFileOptions? options = null) =>
        FileKinds.Guess(new MemoryStream(Encoding.UTF8.GetBytes(rows.Replace(" / ", "\n"))), name, options);
}
