using SupplyChain.Files.Sales;

namespace SupplyChain.Files.Tests.Sales;

public class LayoutTests
{
    internal const string Clean = "A,North,2024-01-15,5 / A,North,2024-01-22,0 / A,South,2024-01-15,7 / A,South,2024-01-22,8";

    [Theory]
    [InlineData("product,store,period,units")]
    [InlineData("SKU , BRANCH , WEEK ENDING , QTY SOLD")]
    [InlineData("item_nbr,store_nbr,date,unit_sales")]
    [InlineData("ProductID,StoreID,SalesDate,SalesQty")]
    [InlineData("ITEMCODE,SHOPNO,ORDERDATE,ORDERQTY")]
    [InlineData("StockCode,Location,InvoiceDate,Quantity (pcs)")]
    [InlineData("Artikelnummer,Filiale,Verkaufsdatum,Absatzmenge")]
    [InlineData("Artikel-Nr.,Filialnr,Woche,Stück")]
    [InlineData("Référence produit,Point de vente,Date de vente,Quantité vendue")]
    [InlineData("Código de producto,Tienda,Fecha,Unidades vendidas")]
    [InlineData("Codice articolo,Punto vendita,Data,Quantità")]
    [InlineData("Produto,Loja,Data,Qtd")]
    [InlineData("Artikel,Winkel,Datum,Aantal")]
    [InlineData("Towar,Sklep,Data,Ilość")]
    [InlineData("Ürün,Mağaza,Tarih,Adet")]
    [InlineData("Товар,Магазин,Дата,Количество")]
    [InlineData("商品编号,门店,日期,数量")]
    [InlineData("商品コード,店舗名,日付,販売数")]
    [InlineData("Product,Store,When,How many")]
    public void Columns_are_known_by_their_names_and_contents(string header) => Assert.Equal(Clean, new Export($"{header} / {Clean}").Tidy);

    [Theory]
    [InlineData("Store,Product,2024-01-15,2024-01-22 / North,A,5,0 / South,A,7,8")]
    [InlineData("22 Jan 2024,15 Jan 2024,Product,Store / 8,7,A,South / 0,5,A,North")]
    [InlineData("Store,Product,45306,45313 / North,A,5,0 / South,A,7,8")]
    [InlineData("Store,Product,20240115,20240122 / North,A,5,0 / South,A,7,8")]
    [InlineData("Store,Product,2024-W03,2024-W04,Total / North,A,5,0,5 / South,A,7,8,15 / Total,,12,8,20")]
    [InlineData(",,2024, / Store,Product,W3,W4 / North,A,5,0 / South,A,7,8")]
    [InlineData("Store,Product,Launch date,Price,2024-01-15,2024-01-22,2024 / North,A,2020-01-01,2.5,5,0,5 / South,A,2020-01-01,2.5,7,8,15")]
    [InlineData("Date,Product,North,South / 2024-01-15,A,5,7 / 2024-01-22,A,0,8")]
    [InlineData("Product,Week,North,South,Total units,Price / A,2024-01-15,5,7,12,2.5 / A,2024-01-22,0,8,8,2.5")]
    [InlineData("Product,Store,Year,Week,Units / A,North,2024,3,5 / A,North,2024,4,0 / A,South,2024,3,7 / A,South,2024,4,8")]
    [InlineData("Product,Store,Year,Month,Day,Units / A,North,2024,1,15,5 / A,North,2024,1,22,0 / A,South,2024,1,15,7 / A,South,2024,1,22,8")]
    [InlineData(",Product,Store,Date,Units / 0,A,North,2024-01-15,5 / 1,A,North,2024-01-22,0 / 2,A,South,2024-01-15,7 / 3,A,South,2024-01-22,8")]
    [InlineData("Product name,SKU,Store type,Store,Month,Date,Unit,Sales,Qty,Unit price / Tea,A,Big,North,1,2024-01-15,pcs,50,5,10 / Tea,A,Big,North,1,2024-01-22,pcs,0,0,10"
        + " / Tea,A,Big,South,1,2024-01-15,pcs,70,7,10 / Tea,A,Big,South,1,2024-01-22,pcs,80,8,10")]
    [InlineData("Item,SKU,Store,Week start,Week end,Qty / A,,North,2024-01-15,2024-01-21,5 / A,,North,2024-01-22,2024-01-28,0 / A,,South,2024-01-15,2024-01-21,7 / A,,South,2024-01-22,2024-01-28,8")]
    public void Every_layout_gives_the_clean_result(string file) => Assert.Equal(Clean, new Export(file).Tidy);

    [Theory]
    [InlineData("Sales by store and product /  / ", "")]
    [InlineData("Report,Weekly sales,, / Store:,All,, / Period:,2024-01-15,2024-01-22, / ,,, / ", "")]
    [InlineData("Item,Item,Sales,Sales / ", "")]
    [InlineData("# exported 2024-02-01, 09:00 / sep=, / ", "")]
    [InlineData("```csv / ", " / ```")]
    [InlineData("", " / Total,,,20")]
    [InlineData("", " / ,,Gesamt,20")]
    [InlineData("", " / ,,,20")]
    [InlineData("", " / A Total,,,20 / Grand Total,,,20")]
    [InlineData("", " / A,All stores,2024-01-15,12 / A,All stores,2024-01-22,8")]
    [InlineData("", " / Total,North,2024-01-15,5")]
    [InlineData("", " / ,,, /   / Generated on 2024-02-01 / (4 rows affected)")]
    [InlineData("", " / product,store,date,units")]
    [InlineData("", "\r\n\u001A")]
    public void Titles_totals_and_notes_are_not_sales(string above, string below) => Assert.Equal(Clean, new Export($"{above}product,store,date,units / {Clean}{below}").Tidy);

    [Fact]
    public void A_name_that_only_mentions_a_total_is_an_id() =>
        Assert.Equal("Colgate Total,All,2024-01-15,5", new Export("product,store,date,units / Colgate Total,All,2024-01-15,5").Tidy);

    [Theory]
    [InlineData("Total,2,3", "20 30 / 2 3")]
    [InlineData("Total,20,30", "20 30")]
    public void A_product_named_Total_is_told_from_a_sum_by_its_figures(string row, string units) => Assert.Equal(units, new Export($"sku,1,2 / A,20,30 / {row}").Units);

    [Theory]
    [InlineData("Category,Jan 2024,Feb 2024,Mar 2024,Q1 2024 / Tea,5,6,7,18", "Tea,store,2024-01-01,5 / Tea,store,2024-02-01,6 / Tea,store,2024-03-01,7")]
    [InlineData("Item,Year,Jan,Feb,Dec / A,2023,,,5 / A,2024,6,7,", "A,store,2023-12-01,5 / A,store,2024-01-01,6 / A,store,2024-02-01,7")]
    [InlineData("sku,launch date,week,units / A,2020-01-01,1,5 / A,2020-01-01,2,6", "A,store,1,5 / A,store,2,6")]
    [InlineData("sku,clock,week,units / 10-11-12,10:11:12,1,5", "10-11-12,store,1,5")]
    [InlineData("sku,coil,week,units / A,1,1,5 / A,1,1,5 / A,2,1,5", "A,store,1,15")]
    [InlineData("date,sku,units / 2024-01-15,A,5", "A,store,2024-01-15,5")]
    [InlineData("date,store,units / 2024-01-15,North,5", "product,North,2024-01-15,5")]
    [InlineData("ds,y / 2024-01-15,5", "product,store,2024-01-15,5")]
    [InlineData("2024-01-15,5 / 2024-01-16,6", "product,store,2024-01-15,5 / product,store,2024-01-16,6")]
    [InlineData(",Jan-24,Feb-24 / A,5,6", "A,store,2024-01-01,5 / A,store,2024-02-01,6")]
    [InlineData("Part,1,2,3 / 7,1,2,3", "7,store,1,1 / 7,store,2,2 / 7,store,3,3")]
    [InlineData("Week,Store,Tea,Coffee / 1,N,5,6", "Coffee,N,1,6 / Tea,N,1,5")]
    [InlineData("Week,Store 1,Store 2 / 1,5,6", "product,Store 1,1,5 / product,Store 2,1,6")]
    [InlineData("Week,Product A,Product B / 1,5,6", "Product A,store,1,5 / Product B,store,1,6")]
    [InlineData("brand,week,1,2,3 / 9,40,5,6,7", "9,1,40,5 / 9,2,40,6 / 9,3,40,7")]
    [InlineData("Product,Date,S1,S2 / A,2024-01-15,5,6", "A,S1,2024-01-15,5 / A,S2,2024-01-15,6")]
    public void A_missing_column_is_one_product_or_one_store(string file, string tidy) => Assert.Equal(tidy, new Export(file).Tidy);

    [Theory]
    [InlineData("Product,Location,Machine,Date,RQty,MQty / A,x,N,2024-01-15,5,6", "\"RQty\" and \"MQty\"", "'columns':{'store':'machine','units':'RQty'}", "A,N,2024-01-15,5")]
    [InlineData("Product,Hut,Date,Units / A,N,2024-01-15,5 / A,S,2024-01-15,6 / A,N,2024-01-16,7", "\"store\": \"Hut\"", "'columns':{'store':''}", "A,store,2024-01-15,11 / A,store,2024-01-16,7")]
    [InlineData("Product,Region,Week,Units / A,N,1,5 / A,S,1,6 / A,N,2,7", "\"Region\"", "'columns':{'store':'Region'}", "A,N,1,5 / A,N,2,7 / A,S,1,6")]
    [InlineData("Product,Store,Date / A,N,2024-01-15 / A,N,2024-01-15", "each row is one unit", "'columns':{'units':''}", "A,N,2024-01-15,2")]
    [InlineData("Product,Store,Date,Price / A,N,2024-01-15,3", "\"units\"", "'columns':{'units':'Column 4'}", "A,N,2024-01-15,3")]
    [InlineData("Product,Date,Foo,Bar / A,2024-01-15,5,2.5", "\"layout\"", "'layout':'columnPerStore'", "A,Bar,2024-01-15,2.5 / A,Foo,2024-01-15,5")]
    [InlineData("Product,Store,Week,Units / A,N,1,5 / ,,2,6 / ,S,1,7 / ,,2,8 / A Total,,,26", "\"emptyIds\"", "'emptyIds':'repeat'", "A,N,1,5 / A,N,2,6 / A,S,1,7 / A,S,2,8")]
    [InlineData("Store,Product,Week,Units / North,,, / ,A,1,5 / South,,, / ,A,1,6", "\"emptyIds\"", "'emptyIds':'repeat'", "A,North,1,5 / A,South,1,6")]
    [InlineData("A,N,2024-01-15,5 / B,S,2024-01-15,6 / A,S,2024-01-15,7", "\"Column 1\"", "'columns':{'product':'Column 1','store':'Column 2'}", "A,N,2024-01-15,5 / A,S,2024-01-15,7 / B,S,2024-01-15,6")]
    public void A_doubt_names_the_setting_that_settles_it(string file, string message, string settings, string tidy)
    {
        new Export(file).Refused(message);
        Assert.Equal(tidy, new Export(file, settings).Tidy);
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData(" / ,, / ", "is empty")]
    [InlineData("product,store,date,units", "no rows")]
    [InlineData("product,store,units / A,N,5", "no column of dates")]
    [InlineData("product,date,units / A,2024-01-15,5 / Tea, green,2024-01-15,5 / B,2024-01-15,5", "line 3: has 4 cells")]
    [InlineData("product,date,units / A,2024-01-15,1,5", "line 2: has 4 cells")]
    [InlineData("product,store,date,units / A,N,2024-01-15,5 / A,2024-01-16,5 / A,N,2024-01-17,5", "line 3")]
    [InlineData("product,date,units / A,2024-01-15,5 / \"B,2024-01-15,5 / C,2024-01-15,5", "line 3: a quote")]
    [InlineData("product,date,units / \"B,2024-01-15,5 / \"C\",2024-01-15,5", "line 2: a quote")]
    [InlineData("Product,2024-01-15,2024-01-15,2024-01-22,2024-01-22 / A,5,50,6,60", "2 columns")]
    [InlineData("Product,2024-01-15,15/01/2024,2024-01-22 / A,5,5,6", "same period")]
    [InlineData("Product,2024-01-15,2024-O1-22,2024-01-29 / A,5,6,7", "2024-O1-22")]
    [InlineData("Product,2024-01-15,2024-01-22,2024-01-2O / A,5,6,7", "2024-01-2O")]
    [InlineData("Product,Nov,Dec,Jan / A,5,6,7", "with their year")]
    [InlineData("Product,Store,Measure,2024-01-15,2024-01-22 / A,N,Units,5,6 / A,N,Revenue,50,60", "Measure")]
    [InlineData("Product,Week,Units YTD / A,1,5 / A,2,11", "clearly the units")]
    [InlineData("Product,Week,Mon,Tue,Wed,Thu,Fri / A,1,5,6,7,8,9", "day of the week")]
    [InlineData("<html><table><tr><td>1</td></tr></table></html>", "HTML")]
    public void A_broken_table_is_refused_with_its_cause(string file, string message) => new Export(file).Refused(message);

    [Fact]
    public void Money_is_not_taken_for_units() =>
        new Export("Store,Week,Weekly_Sales / " + string.Join(" / ", Enumerable.Range(1, 12).Select(week => $"1,{week},{week}04.25"))).Refused("Weekly_Sales", "money");

    [Fact]
    public void A_misspelt_column_suggests_the_nearest() => new Export($"product,store,date,Quantity / {Clean}", "'columns':{'units':'Quantiy'}").Refused("columns.units", "\"Quantity\"?");

    [Fact]
    public void An_ambiguous_file_can_still_be_previewed()
    {
        var preview = SalesFile.Preview(new Export("Title / Product,Location,Machine,Date,RQty,MQty / A,x,N,2024-01-15,5").Open());
        Assert.Equal(["A", "x", "N", "2024-01-15", "5", ""], Assert.Single(preview.Rows));
        Assert.Equal(["Location", "Machine"], preview.Candidates.Store);
        Assert.Equal(["Date"], preview.Candidates.Period);
    }
}
