namespace SupplyChain.Files.Tests.Sales;

/// <summary>The headers of well-known exports, over invented rows. Each is read with no settings.</summary>
public class KnownExportTests
{
    private const string Shopify = "Name,Email,Financial Status,Paid at,Fulfillment Status,Fulfilled "
        + "at,Currency,Subtotal,Total,Shipping Method,Created at,"
        + "Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Lineitem fulfillment status,Shipping "
        + "City,Notes,Cancelled at,Refunded Amount,"
        + "Vendor,Location,Device ID,Id,Source";

    private const string Square = "Date,Time,Time Zone,Category,Item,Qty,Price Point Name,SKU,Modifiers Applied,Gross "
        + "Sales,Discounts,Net Sales,Tax,"
        + "Transaction ID,Payment ID,Device Name,Notes,Event Type,Location,Dining Option,Unit,Count";

    [Fact]
    public void Superstore() => Is(
        "F-1 store 5, O-2 store 4",
        "Row ID,Order ID,Order Date,Ship Date,Ship Mode,Customer ID,Customer Name,Segment,Country,City,State,Postal "
        + "Code,Region,Product ID,Category,"
        + "Sub-Category,Product Name,Sales,Quantity,Discount,Profit",
        "1,A-1,1/13/2024,1/16/2024,First "
        + "Class,C1,One,Consumer,US,Ames,Iowa,50010,Central,F-1,Furniture,Chairs,Stool,61.96,2,0,4.1",
        "2,A-2,1/13/2024,1/18/2024,Same "
        + "Day,C2,Two,Corporate,US,Reno,Nevada,89501,West,F-1,Furniture,Chairs,Stool,92.94,3,0,6.2",
        "3,A-2,1/14/2024,1/18/2024,Same Day,C2,Two,Corporate,US,Reno,Nevada,89501,West,O-2,Office,Paper,Pad,8.5,4,0.2,1.5");

    [Fact]
    public void Online_Retail() => Is(
        "1001A store 8, 1002 store 4",
        "InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID,Country",
        "500,1001A,BLUE MUG,6,12/13/2023 8:26,2.55,11,France",
        "501,1001A,MUG BLUE,3,12/13/2023 9:00,2.55,12,Spain",
        "C502,1001A,BLUE MUG,-1,12/14/2023 9:41,2.55,11,France",
        "503,1002,,4,12/14/2023 10:00,1.25,,France");

    [Fact]
    public void Iowa_liquor_sales() => Is(
        "700 10 18, 700 11 3",
        "Invoice/Item Number,Date,Store Number,Store Name,Address,City,Zip Code,Store Location,County "
        + "Number,County,Category,Category Name,Vendor Number,"
        + "Vendor Name,Item Number,Item Description,Pack,Bottle Volume (ml),State Bottle Cost,State Bottle "
        + "Retail,Bottles Sold,Sale (Dollars),"
        + "Volume Sold (Liters),Volume Sold (Gallons)",
        "I-1,01/15/2024,10,Corner,1 Main,Ames,50010,POINT (1 2),85,Story,103,GIN,3,Acme,700,Dry "
        + "Gin,12,750,5.5,8.25,12,99,9,2.37",
        "I-2,01/16/2024,10,Corner,1 Main,Ames,50010,POINT (1 2),85,Story,103,GIN,3,Acme,700,Dry "
        + "Gin,12,750,5.5,8.25,6,49.5,4.5,1.18",
        "I-3,01/16/2024,11,Depot,2 Main,Ames,50010,POINT (1 3),85,Story,103,GIN,3,Acme,700,Dry "
        + "Gin,12,750,5.5,8.25,3,24.75,2.25,0.59");

    [Fact]
    public void Shopify_orders_from_a_till_and_from_the_web() => Is(
        "CAP Shop 2, CAP store 3, MUG Shop 5, Poster store 7",
        Shopify,
        "#1,,paid,2024-01-01 10:00:00 -0500,fulfilled,,USD,9,9,,2024-01-01 10:00:00 "
        + "-0500,1,Mug,3.00,MUG,fulfilled,,,,0,Acme,Shop,4,901,pos",
        "#1,,,,,,,,,,2024-01-01 10:00:00 -0500,2,Cap,3.00,CAP,fulfilled,,,,,Acme,,,,",
        "#2,,paid,2024-01-02 10:00:00 -0500,fulfilled,,USD,9,9,Post,2024-01-02 10:00:00 "
        + "-0500,3,Cap,3.00,CAP,fulfilled,Ames,,,0,Acme,,,902,web",
        "#2,,,,,,,,,,2024-01-02 10:00:00 -0500,7,Poster,3.00,,fulfilled,,,,,Acme,,,,",
        "#3,,refunded,,unfulfilled,,USD,9,9,,2024-01-03 10:00:00 -0500,50,Mug,3.00,MUG,pending,,,2024-01-04 09:00:00 "
        + "-0500,9,Acme,Shop,4,903,pos",
        "#3,,,,,,,,,,2024-01-03 10:00:00 -0500,60,Cap,3.00,CAP,pending,,,,,Acme,,,,",
        "#4,,paid,2024-01-05 10:00:00 -0500,fulfilled,,USD,9,9,,2024-01-05 10:00:00 "
        + "-0500,4,Mug,3.00,,fulfilled,,,,0,Acme,Shop,4,904,pos");

    [Fact]
    public void Shopify_orders_of_a_web_shop_without_SKUs() => Is(
        "Cap - Red store 2, Mug store 4",
        Shopify,
        "#1,,paid,,fulfilled,,USD,9,9,Post,2024-01-01 10:00:00 -0500,1,Mug,3.00,,fulfilled,Ames,,,0,Acme,,,901,web",
        "#1,,,,,,,,,,2024-01-01 10:00:00 -0500,2,Cap - Red,3.00,,fulfilled,,,,,Acme,,,,",
        "#2,,paid,,fulfilled,,USD,9,9,Courier,2024-01-01 11:00:00 -0500,3,Mug,3.00,,fulfilled,Reno,,,0,Acme,,,902,web");

    [Theory]
    [InlineData("day,product_title,variant_title,variant_sku,pos_location_name,net_quantity,gross_sales,returns,net_sales")]
    [InlineData("Day,Product title,Product variant title,Product variant SKU,POS location name,Net items sold,Gross sales,Returns,Net sales")]
    public void Shopify_sales_report(string header) =>
        Is(
            "T-L Shop 3, T-M Shop 2",
            header,
            "2024-01-01,Tee,M,T-M,Shop,2,60,-20,40",
            "2024-01-01,Tee,L,T-L,Shop,3,60,0,60");

    [Fact]
    public void Square_item_details() => Is(
        "Beans - 1 kg Main 2, Beans - 250 g Main 1, Latte Main 2, MUG Main 4",
        Square,
        "2024-01-01,10:00:00,UTC,Shop,Beans,1.0,250 g,,,$9.00,$0.00,$9.00,$0.00,T1,P1,Till 1,,Payment,Main,,ea,1",
        "2024-01-01,10:01:00,UTC,Shop,Beans,2.0,1 kg,,,$60.00,$0.00,$60.00,$0.00,T2,P2,Till 2,,Payment,Main,,ea,2",
        "2024-01-02,10:00:00,UTC,Cafe,Latte,3.0,Regular,,Oat,$9.00,$0.00,$9.00,$0.00,T3,P3,Till 1,,Payment,Main,To Go,ea,3",
        "2024-01-02,11:00:00,UTC,Cafe,Latte,-1.0,Regular,,,-$3.00,$0.00,-$3.00,$0.00,T3,P4,Till 1,,Refund,Main,,ea,-1",
        "2024-01-02,12:00:00,UTC,Shop,Mug,4.0,Regular,MUG,,$20.00,$0.00,$20.00,$0.00,T4,P5,Till 1,,Payment,Main,,ea,4");

    [Fact]
    public void Odoo_sales_analysis() => Is(
        "[T1] Tea Main 11",
        "Order Date,Order Reference,Customer,Product,Warehouse,Salesperson,Qty Ordered,Qty Delivered,Qty Invoiced,Unit "
        + "of Measure,Total,Status",
        "2024-01-01 09:00:00,S1,One,[T1] Tea,Main,A,5,5,5,Units,50,Sales Order",
        "2024-01-02 09:00:00,S2,Two,[T1] Tea,Main,A,500,0,0,Units,5000,Quotation",
        "2024-01-03 09:00:00,S3,Two,[T1] Tea,Main,A,6,0,0,Units,60,Locked");

    [Fact]
    public void Odoo_orders_with_their_lines() => Is(
        "Mug Main 2, Tea Main 5",
        "Order Reference,Order Date,Customer,Warehouse,Status,Order Lines/Product,Order Lines/Quantity,Order "
        + "Lines/Unit Price",
        "S1,2024-01-01 09:00:00,One,Main,Sales Order,Tea,5,3.5",
        ",,,,,Mug,2,8",
        "S2,2024-01-02 09:00:00,Two,Main,Cancelled,Tea,50,3.5",
        ",,,,,Mug,20,8");

    [Fact]
    public void ErpNext_sales_register() => Is(
        "T1 Stores - A 11",
        "Item Code,Item Name,Item Group,Description,Invoice,Posting Date,Customer "
        + "Group,Customer,Territory,Company,Warehouse,Stock Qty,Stock UOM,Rate,Amount,Total",
        "T1,Tea,Drinks,Tea,SI-1,2024-01-01,Retail,One,All,A,Stores - A,5,Nos,3,15,15",
        "T1,Tea,Drinks,Tea,SI-2,2024-01-02,Retail,Two,All,A,Stores - A,6,Nos,3,18,18");

    [Fact]
    public void ErpNext_stock_ledger() => Is(
        "T1 Stores - A 11",
        "Date,Item,Item Name,Stock UOM,In Qty,Out Qty,Balance Qty,Warehouse,Item Group,Valuation Rate,Balance "
        + "Value,Voucher Type,Voucher #",
        "2024-01-01 09:00:00,T1,Tea,Nos,40,0,40,Stores - A,Drinks,2,80,Purchase Receipt,PR-1",
        "2024-01-02 09:00:00,T1,Tea,Nos,0,-5,35,Stores - A,Drinks,2,70,Delivery Note,DN-1",
        "2024-01-03 09:00:00,T1,Tea,Nos,0,-20,15,Stores - A,Drinks,2,30,Stock Entry,SE-1",
        "2024-01-04 09:00:00,T1,Tea,Nos,0,-6,9,Stores - A,Drinks,2,18,Sales Invoice,SI-1");

    [Fact]
    public void Business_Central_item_ledger() => Is(
        "1000 BLUE 9, 1000 store 4",
        "Posting Date,Entry Type,Document Type,Document No.,Item No.,Description,Location Code,Quantity,Invoiced "
        + "Quantity,Remaining Quantity,"
        + "Sales Amount (Actual),Cost Amount (Actual),Open,Entry No.",
        "2024-01-01,Purchase,Purchase Receipt,P1,1000,Bike,BLUE,40,40,20,0,400,Yes,1",
        "2024-01-02,Sale,Sales Shipment,S1,1000,Bike,BLUE,-10,-10,0,200,-100,No,2",
        "2024-01-03,Transfer,Transfer Shipment,T1,1000,Bike,BLUE,-7,-7,0,0,-70,No,3",
        "2024-01-04,Sale,Sales Return Receipt,R1,1000,Bike,BLUE,1,1,1,-20,10,Yes,4",
        "2024-01-05,Sale,Sales Shipment,S2,1000,Bike,,-4,-4,0,80,-40,No,5");

    [Fact]
    public void Business_Central_invoice_lines() => Is(
        "1000 BLUE 9",
        "Document No.,Type,No.,Description,Location Code,Quantity,Unit of Measure Code,Unit Price,Posting Date",
        "S1,Item,1000,Bike,BLUE,4,PCS,20,2024-01-01",
        "S1,G/L Account,8100,Freight,BLUE,1,,5,2024-01-01",
        "S2,Item,1000,Bike,BLUE,5,PCS,20,2024-01-02");

    /// <param name="totals">Each product and store with its units.</param>
    private static void Is(string totals, params string[] lines) => Assert.Equal(totals, string.Join(
        ", ",
        from product in new Export(string.Join('\n', lines)).Reading.Recorded.Products
        from store in product.Stores
        select $"{product.Id} {store.Id} {store.Units.ToArray().Where(double.IsFinite).Sum()}"));
}
