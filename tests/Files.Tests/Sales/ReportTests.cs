using SupplyChain.Files.Tests.Tables;

namespace SupplyChain.Files.Tests.Sales;

/// <summary>Files that were laid out for people to read: headers in two rows, and blocks under headings.</summary>
public class ReportTests
{
    private const string Clean = LayoutTests.Clean;
    private const string North = "2024-01-15,A,5 / 2024-01-22,A,0", South = "2024-01-15,A,7 / 2024-01-22,A,8";

    [Theory]
    [InlineData(",,2024-01-15,,2024-01-22, / Store,Product,Qty,Amount,Qty,Amount / North,A,5,50,0,0 / South,A,7,70,8,80")]
    [InlineData("Store,Product,2024-01-15,,2024-01-22 / ,,Revenue,Units,Revenue,Units / North,A,50,5,0,0 / South,A,70,7,80,8")]
    [InlineData("Store,Product,2024-01-15,2024-01-15,2024-01-22,2024-01-22 / ,,Budget,Actual,Budget,Actual / North,A,9,5,9,0 / South,A,9,7,9,8")]
    [InlineData("Sales by week / ,,2024-01-15,2024-01-22,Total / Store,Product,Sales,Sales,Sales / North,A,5,0,5 / South,A,7,8,15")]
    [InlineData(",,2024-01-15,,2024-01-22,,Total Sum of Qty,Total Sum of Value / Store,Product,Sum of Qty,Sum of Value,Sum of Qty,Sum of Value / North,A,5,50,0,0,5,50 / South,A,7,70,8,80,15,150")]
    [InlineData(",,2024,,, / ,,W3,,W4, / Store,Product,Qty,Amount,Qty,Amount / North,A,5,50,0,0 / South,A,7,70,8,80")]
    [InlineData(",,North,,South, / Date,Product,Qty,Amount,Qty,Amount / 2024-01-15,A,5,50,7,70 / 2024-01-22,A,0,0,8,80")]
    [InlineData("Date,Product,North,,South, / ,,Menge,Umsatz,Menge,Umsatz / 2024-01-15,A,5,50,7,70 / 2024-01-22,A,0,0,8,80")]
    [InlineData(",,units,units / date,,2024-01-15,2024-01-22 / store,product,, / North,A,5,0 / South,A,7,8")]
    public void The_units_are_found_under_each_period_or_store(string file) => Assert.Equal(Clean, new Export(file).Tidy);

    [Fact]
    public void Two_amounts_beside_one_column_of_units_are_not_stores() =>
        Assert.Equal("A,store,2024-01-15,5", new Export(",,,Net,Gross / Date,Product,Qty,Amount,Amount / 2024-01-15,A,5,50,60").Tidy);

    [Fact]
    public void Where_no_figure_is_clearly_the_units_the_settings_choose()
    {
        const string File = ",,1,,2, / Store,Product,Sales,Value,Sales,Value / N,A,5,50,6,60";
        new Export(File).Refused("\"Sales\" and \"Value\"", "\"units\": \"Sales\"");
        Assert.Equal("50 60", new Export(File, "'columns':{'units':'value'}").Units);
    }

    [Fact]
    public void One_of_several_columns_of_units_can_be_named_by_its_number() =>
        Assert.Equal("5 6", new Export(",,This year,Last year / Week,Product,Qty,Qty / 1,A,5,3 / 2,A,6,4", "'columns':{'units':'Column 3'}").Units);

    [Theory]
    [InlineData($"Date,Product,Units / North / {North} / South / {South}")]
    [InlineData($"Date,Product,Units / Store: North,, / {North} / Total for North,,5 / Store:,South, / {South}")]
    [InlineData($"Sales report / Store: North / Period: January / Date,Product,Units / {North} /  / Sales report / Store: South / Period: January / Date,Product,Units / {South}")]
    [InlineData($"Date,Product,Units / North / {North} / South / 2024-01-15,A,7 / Page 2 of 2 / 2024-01-22,A,8")]
    [InlineData($"Date,Product,Units / North / {North} / South / ----- / {South}")]
    [InlineData(",Date,Product,Units / North / ,2024-01-15,A,5 / ,2024-01-22,A,0 / South / ,2024-01-15,A,7 / ,2024-01-22,A,8")]
    [InlineData("Product,2024-01-15,2024-01-22 / Store: North / A,5,0 / B / C,, / Store: South / A,7,8")]
    [InlineData($"Product: A / Store: All / Date,Product,Units / North / {North} / South / {South}")]
    public void Blocks_under_headings_are_not_summed_without_asking(string file)
    {
        new Export(file).Refused("heading \"South\"", "\"store\": \"(heading)\"");
        Assert.Equal(Clean, new Export(file, "'columns':{'store':'(heading)'}").Tidy);
        Assert.Equal("12 8", new Export(file, "'columns':{'store':''}").Units);
    }

    [Theory]
    [InlineData("Week,Store,Units / Tea: green / 1,N,5 / Coffee / 1,N,6", "'product':'(heading)'", "Coffee,N,1,6 / Tea: green,N,1,5")]
    [InlineData("Week,Units / Store: N / Item: A / 1,5 / 2,4 / Item: B / 1,6 / Store: S / 1,7", "'product':'(heading)','store':'(heading)'", "A,N,1,5 / A,N,2,4 / B,N,1,6 / B,S,1,7")]
    [InlineData("Date,Tea,Coffee / N / 2024-01-15,5,6 / S / 2024-01-15,7,8", "'store':'(heading)'", "Coffee,N,2024-01-15,6 / Coffee,S,2024-01-15,8 / Tea,N,2024-01-15,5 / Tea,S,2024-01-15,7")]
    [InlineData("Product,Week 1,Week 2 / N,, / A,5,0 / S,, / A,7,8", "'store':'(heading)'", "A,N,1,5 / A,N,2,0 / A,S,1,7 / A,S,2,8")]
    public void Headings_name_either_id_in_any_layout(string file, string columns, string tidy) => Assert.Equal(tidy, new Export(file, $"'columns':{{{columns}}}").Tidy);

    [Fact]
    public void Columns_beside_a_sheet_for_each_store_are_products() => Assert.Equal(
        "Coffee,N,1,6 / Coffee,S,1,8 / Tea,N,1,5 / Tea,S,1,7",
        new Export(Xlsx.Of(new Xlsx.Sheet("N", "Week,Tea,Coffee / 1,5,6"), new Xlsx.Sheet("S", "Week,Tea,Coffee / 1,7,8")), "'columns':{'store':'(sheet)'}").Tidy);

    [Fact]
    public void Headings_that_only_group_the_products_are_passed_over() =>
        Assert.Equal("10 6 / 7 8", new Export("Week,Product,Units / Drinks / 1,A,5 / 1,A,5 / 2,A,6 / Food / 1,B,7 / 2,B,8").Units);

    [Fact]
    public void Rows_above_every_heading_have_no_store() =>
        Assert.Contains("1 row with no store", new Export($"Date,Product,Units / 2024-01-15,A,9 / North / {North}", "'columns':{'store':'(heading)'}").Warnings);

    [Theory]
    [InlineData("Date,Product,Units / 2024-01-15,A,5 / Stock / Date,Product,On hand / 2024-01-15,A,400", "line 4", "\"On hand\"")]
    [InlineData("Date,Store,Product,Units / 2024-01-15,N,A,5 / Date,Product,Store,Units / 2024-01-22,A,N,6", "line 3", "\"Store\" where the first has \"Product\"")]
    [InlineData("Date,Product,North / 2024-01-15,A,5 / Date,Product,South / 2024-01-15,A,7", "line 3", "\"South\"")]
    [InlineData("Date,Product,East,West / 2024-01-15,A,5,7 / Date,Product,West,East / 2024-01-22,A,8,0", "line 3", "\"West\" where")]
    [InlineData("Product,1,2,3 / A,5,9,7 / Product,4,5,6 / A,8,2,4", "line 3", "\"4\" where the first has \"1\"")]
    [InlineData("Product,Jan 2023,Feb 2023 / A,5,6 / Product,Jan 2024,Feb 2024 / A,7,8", "line 3", "\"Jan 2024\"")]
    public void A_second_table_is_not_read_under_the_header_of_the_first(string file, string place, string cause) => new Export(file).Refused(place, "second table", cause);

    [Theory]
    [InlineData("Date,Store,Product,Units / 2024-01-15,North,A,5 / 2024-01-22,North,A,0 / Week,Shop,SKU,Qty / 2024-01-15,South,A,7 / 2024-01-22,South,A,8")]
    [InlineData("Store,Product,2024-01-15,2024-01-22 / North,A,5,0 / STORE,PRODUCT,2024-01-15,2024-01-22 / South,A,7,8")]
    [InlineData($"product,store,date,units / {Clean} / Summary / Product,Share,Week,Price")]
    [InlineData("Date,Store,Product,Units / 2024-01-15,North,A,5 / 2024-01-22,North,A,0 / Store,South,,Page two / 2024-01-15,South,A,7 / 2024-01-22,South,A,8")]
    public void A_later_header_that_changes_no_meaning_is_passed_over(string file) => Assert.Equal(Clean, new Export(file).Tidy);

    [Theory]
    [InlineData("Store,Product,2024-01-15,2024-01-22 / North,,5,0 / ,A,5,0 / South,,7,8 / ,A,7,8 / Grand Total,,12,8")]
    [InlineData("Product,Store,Date,Units / A,,,20 / ,North,2024-01-15,5 / ,,2024-01-22,0 / ,South,2024-01-15,7 / ,,2024-01-22,8")]
    [InlineData("Product,Store,Date,Units / A,North,2024-01-15,5 / 〃,〃,2024-01-22,0 / 〃,South,2024-01-15,7 / 〃,〃,2024-01-22,8")]
    public void An_outline_is_read_without_its_subtotals(string file)
    {
        new Export(file).Refused("\"emptyIds\"");
        Assert.Equal(Clean, new Export(file, "'emptyIds':'repeat'").Tidy);
    }

    [Fact]
    public void A_compact_pivot_table_is_read_only_with_one_field()
    {
        new Export("Row Labels,1,2 / North,5,0 / A,5,0 / South,7,8 / A,7,8 / Grand Total,12,8").Refused("tabular form");
        Assert.Equal("5 0 / 7 8", new Export("Row Labels,1,2 / A,5,0 / B,7,8 / Grand Total,12,8").Units);
    }
}
