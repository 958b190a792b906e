using SupplyChain.Inventory;

namespace SupplyChain.Files.Tests.Sales;

/// <summary>Columns and cells that change what a row of sales means.</summary>
public class MeaningTests
{
    [Theory]
    [InlineData("Status,week,units / Sales Order,1,5 / Quotation,1,500 / Quotation Sent,2,300 / Sales Order,2,6", "5 6", "505 306")]
    [InlineData("state,week,units / sale,1,5 / draft,1,50 / cancel,2,30 / done,2,6", "5 6", "55 36")]
    [InlineData("docstatus,week,units / 1,1,5 / 0,1,50 / 2,2,30 / 1,2,6", "5 6", "55 36")]
    [InlineData("Cancelled at,week,units / ,1,5 / 2024-01-02 10:00,1,50 / ,2,6", "5 6", "55 6")]
    [InlineData("Voided,week,units / no,1,5 / yes,1,50 / no,2,6", "5 6", "55 6")]
    [InlineData("Status,week,units / Paid,1,5 / Void,1,50 / Void,2,-50 / Paid,2,6", "5 6", "55 -44")]
    [InlineData("Type,week,units / Sale,1,7 / Return,1,2 / Sale,2,6", "5 6", "9 6")]
    [InlineData("Type,week,units / Sale,1,5 / Transfer in,1,40 / Sale,2,6", "5 6", "45 6")]
    [InlineData("Status,week,units / Paid,1,5 / Refunded,1,2 / Paid,2,6", "7 6", "5 6")]
    [InlineData("Tag,week,units / ,1,5 / Cancelled,1,2 / ,2,6", "7 6", "5 6")]
    [InlineData("week,units / 1,5 / 2,-999 / 3,6", "5 ? 6", "5 -999 6")]
    [InlineData("week,Units sold,Units returned / 1,7,2 / 2,6,", "5 6", "7 6")]
    [InlineData("Sales in thousands / week,units / 1,5 / 2,1.5", "5 1.5", "5000 1500")]
    [InlineData("week,quantity / 1,40 / 1,-10 / 2,-12 / 3,-9", "30 -12 -9", "10 12 9")]
    [InlineData("item,size,week,units / Tee,M,1,5 / Tee,L,1,6", "6 / 5", "11")]
    [InlineData("week,Direction,Qty / 1,IN,40 / 1,OUT,5 / 2,OUT,6", "5 6", "45 6")]
    [InlineData("week,Status,Qty / 1,Completed,5 / 1,Pending payment,2 / 2,Completed,6", "7 6", "5 6")]
    [InlineData("week,Qty ordered,Qty cancelled / 1,7,2 / 2,6,0", "7 6", "5 6")]
    [InlineData("week,Sales,Count / 1,100,5 / 2,115,6", "100 115", "5 6")]
    public void What_is_assumed_is_a_warning_whose_setting_changes_it(string text, string assumed, string changed)
    {
        var file = new Export(text);
        Assert.Equal(assumed, file.Units);
        Assert.Equal(changed, new Export(text, Advice.In(file.Warnings)).Units);
    }

    [Theory]
    [InlineData("Category,week,units / Draft,1,5 / Bottled,2,6", "5 6")]
    [InlineData("Type,week,units / Draft,1,5 / Bottled,2,6", "5 6")]
    [InlineData("Payment type,week,units / Transfer,1,5 / Sale,2,6", "5 6")]
    [InlineData("Product status,week,units / Draft,1,5 / Active,2,6", "5 6")]
    [InlineData("Status,week,units / Paid,1,7 / Cancelled,1,-2 / Paid,2,6", "5 6")]
    [InlineData("week,units / 1,999 / 2,-999 / 3,6", "999 -999 6")]
    [InlineData("week,units ('000) / 1,1.1 / 2,6", "1100 6000")]
    [InlineData("week,Quantity in thousands / 1,1.1 / 2,6", "1100 6000")]
    [InlineData("week,Net quantity,Units returned / 1,5,2 / 2,6,0", "5 6")]
    [InlineData("week,Qty,Gross sales,Returns / 1,5,50,-20 / 2,6,60,0", "5 6")]
    [InlineData("week,Sales,Price,N / 1,100,20,5 / 2,120,20,6", "5 6")]
    [InlineData("WEEK,QUANTITYORDERED,SALES / 1,5,100 / 2,6,120", "5 6")]
    [InlineData("week,bottle_volume_ml,bottles_sold,volume_sold_liters / 1,750,5,3.75 / 2,750,6,4.5", "5 6")]
    [InlineData("item,week,Demand,Shelf capacity / A,1,2,20 / A,1,3,30 / A,2,6,20", "5 6")]
    [InlineData("item,week,Foo,Shelf capacity / A,1,5,20 / A,2,6,20", "5 6")]
    [InlineData("item,store,size,week,units / A,N,Big,1,5 / A,S,Small,1,6", "5 / 6")]
    [InlineData("SKU,Size,week,units / A,M,1,2 / A,Medium,1,3", "5")]
    [InlineData("week,item,Sales,No. of items / 1,A,100,5 / 2,A,115,6", "5 6")]
    [InlineData("week,item,Sales,Count / 1,A,100,5 / 2,A,120,6", "5 6")]
    [InlineData("week,item,Sales ($),Packs / 1,A,100,5 / 2,A,115,6", "5 6")]
    [InlineData("week,item,SALES,QUANTITYPURCHASED,QTYONHAND / 1,A,100,5,9 / 2,A,115,6,9", "5 6")]
    [InlineData("week,item,Volume,Sales / 1,A,750,5 / 2,A,750,6 / 3,A,750,4", "5 6 4")]
    [InlineData("week,item,Volume,Sales / 1,A,15,150 / 2,A,16,160 / 3,A,14,140", "15 16 14")]
    [InlineData("week,item,Qty in,Qty out / 1,A,40,5 / 2,A,0,6", "5 6")]
    [InlineData("week,Type,Qty / 1,Invoice,5 / 2,Receipt,6", "5 6")]
    public void A_plain_meaning_needs_no_warning(string text, string units)
    {
        var file = new Export(text);
        Assert.Equal((units, ""), (file.Units, file.Warnings));
    }

    [Theory]
    [InlineData("sku,UoM,week,units / A,Each,1,5 / A,Box of 12,2,2 / B,Box of 12,1,3 / B,Box of 12,2,3", "", "5 24 / 3 3")]
    [InlineData("sku,UoM,Conversion factor,week,units / A,Nos,1,1,5 / A,Box,10,2,2", "", "5 20")]
    [InlineData("sku,UoM,week,units / A,Each,1,5 / A,Case,2,2", "'packSizes':{'case':6}", "5 12")]
    [InlineData("Entry Type,week,Quantity / Purchase,1,40 / Sale,1,-10 / Sale,2,-12 / Sale,2,2 / Negative Adjmt.,2,-7", "", "10 10")]
    [InlineData("week,units / 1,-10 / 1,2 / 2,-12", "'salesSign':'negative'", "8 12")]
    [InlineData("week,units / 1,5 / 2,9999 / 3,6", "'missingValues':[9999]", "5 ? 6")]
    [InlineData("week,Reason,Qty / 1,Received,40 / 1,Sold,-5 / 2,Sold,-6 / 2,Damaged,-1", "", "5 6")]
    [InlineData("week,SKU,Description,Qty / 1,A,Tea,5 / 1,,Weekly total,5 / 2,A,Tea,6", "", "5 6")]
    public void Figures_become_single_units_sold(string text, string settings, string units) =>
        Assert.Equal(units, new Export(text, settings).Units);

    [Theory]
    [InlineData("Please send a total of 2 boxes.", "Notes")]
    [InlineData("Order total was wrong", "Extra")]
    public void A_note_that_mentions_a_total_makes_no_total_row(string note, string header) => Assert.Equal(
        "2 2 2",
        new Export(
            $"Date,Qty,SKU,{header},Location / 2024-01-01,2,MUG,,Shop / 2024-01-02,2,MUG,{note}, / "
            + "2024-01-03,2,MUG,,Shop",
            "'emptyIds':'repeat'")
            .Units);

    [Theory]
    [InlineData("sku,store,week,units / A,N,1,1 / B,N,1,2 / A,,1,3 / B,,1,4 / C,,1,5", "A,N,1,1 / A,store,1,3 / B,N,1,2 / B,store,1,4 / C,store,1,5")]
    [InlineData("sku,store,week,units / A,N,1,1 / ,,2,2 / ,,3,3 / ,,4,4", "A,N,1,1 / A,N,2,2 / A,N,3,3 / A,N,4,4")]
    public void Following_a_refusal_loses_no_sale_and_moves_none(string text, string tidy)
    {
        var advice = Advice.In(Assert.Throws<InvalidInputException>(() => new Export(text).Tidy).Message);
        Assert.Equal(tidy, new Export(text, advice).Tidy);
    }

    [Fact]
    public void An_order_s_later_lines_take_its_store_and_date_but_a_full_line_keeps_its_own_status() => Assert.Equal(
        "A,N,2024-01-01,1 / B,N,2024-01-01,2 / D,N,2024-01-01,4",
        new Export(
            "Receipt,Date,Store,SKU,Qty,Status / 1,2024-01-01,N,A,1, / 1,,,B,2, / 2,2024-01-01,N,C,3,Void / "
            + "2,2024-01-01,N,D,4,")
            .Tidy);

    [Fact]
    public void Single_sales_without_a_product_are_not_offered_to_the_row_above()
    {
        const string Text = "date,sku,units / 2024-01-01,A,1 / 2024-01-01,A,1 / 2024-01-02,,3 / 2024-01-03,,4 / "
            + "2024-01-04,,5";
        Assert.DoesNotContain("repeat", Assert.Throws<InvalidInputException>(() => new Export(Text).Tidy).Message);
        Assert.Contains("no pivot table", new Export(Text, "'emptyIds':'repeat'").Warnings);
    }

    [Fact]
    public void Overlapping_exports_in_one_file_bring_a_warning_even_when_summed_into_weeks()
    {
        static string Days(int first, int count) => string.Concat(
            from day in Enumerable.Range(first, count) from sale in Enumerable.Range(0, 3) select $" / {new DateOnly(2024, 1, day):O},A,{1 + (day + sale) % 2}");
        Assert.Contains("duplicates", new Export($"date,sku,units{Days(1, 20)}{Days(15, 14)}", "'period':'week'").Warnings);
        Assert.Empty(new Export($"date,sku,units{Days(1, 28)}", "'period':'week'").Warnings);
    }
}
