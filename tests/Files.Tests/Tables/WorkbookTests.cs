using SupplyChain.Files.Tests.Sales;
using Sheet = SupplyChain.Files.Tests.Tables.Xlsx.Sheet;

namespace SupplyChain.Files.Tests.Tables;

public class WorkbookTests
{
    private static readonly Sheet North = new("North", "sku,week,units / A,1,5");
    private static readonly Sheet South = new("South", "Title / units,week,sku / 6,1,A");

    [Fact]
    public void Cells_are_read_as_the_spreadsheet_shows_them() => Assert.Equal(
        "007,4006381333931,2024-03-04,1.234 / 007,4006381333931,2024-03-05,850",
        new Export(Xlsx.Of(new Sheet("S", ", / ,sku,store,date,units / , s='2'><v>7</v>,4006381333931, s='1'><v>45355</v>,1.234 / , s='2'><v>7</v>,4006381333931, s='1'><v>45356.5</v>, ><f>800+50</f><v>850</v>"))).Tidy);

    [Fact]
    public void A_merged_label_stands_for_all_its_rows() => Assert.Equal(
        "5 6", new Export(Xlsx.Of(new Sheet("S", "sku,week,units / A,1,5 / ,2,6", After: "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>"))).Units);

    [Fact]
    public void A_merged_quantity_counts_once() => Assert.Equal(
        5, new Export(Xlsx.Of(new Sheet("S", "sku,week,units / A,1,5 / A,2,", After: "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>"))).Reading.Understood.Counts.Units);

    [Fact]
    public void An_error_cell_is_never_a_number() =>
        Assert.Equal("5 ? 6", new Export(Xlsx.Of(new Sheet("S", "week,units / 1,5 / 2, t='e'><v>#N/A</v> / 3,6"))).Units);

    [Theory]
    [InlineData(" t='e'><f>A1</f><v>#REF!</v>", "\"#REF!\" is not a number")]
    [InlineData(" t='e'><v>#DIV/0!</v>", "spreadsheet's error")]
    [InlineData(" ><f>1+1</f>", "Open the workbook and save it")]
    [InlineData(" ><f>1+1</f><v></v>", "Open the workbook and save it")]
    [InlineData(" ><f>1+1</f><v/>", "Open the workbook and save it")]
    public void A_formula_without_a_value_is_not_an_empty_cell(string cell, string cause) =>
        new Export(Xlsx.Of(new Sheet("S", $"week,units / 1,5 / 2,{cell} / 3,6"))).Refused("row 3", cause);

    [Fact]
    public void A_formula_that_gives_no_text_is_an_empty_cell() =>
        Assert.Equal(
            "5 ? 6",
            new Export(Xlsx.Of(new Sheet("S", "week,units / 1,5 / 2, t='str'><f>T(1)</f><v></v> / 3,6"))).Units);

    [Fact]
    public void An_error_is_no_product() => Assert.Contains(
        "1 row with no product",
        new Export(Xlsx.Of(new Sheet("S", "sku,week,units / A,1,5 /  t='e'><v>#REF!</v>,1,6"))).Warnings);

    [Theory]
    [InlineData("true", 43830)]
    [InlineData("1", 43830)]
    [InlineData("false", 45292)]
    public void Dates_count_from_the_workbook_s_own_epoch(string from1904, int serial) => Assert.Equal(
        "product,store,2024-01-01,5",
        new Export(Xlsx.Edited(
            xml => xml.Replace("<sheets>", $"<workbookPr date1904='{from1904}'/><sheets>"),
            new Sheet("S", $"date,units /  s='1'><v>{serial}</v>,5"))).Tidy);

    [Fact]
    public void Strict_Open_XML_is_read_with_its_dates() => Assert.Equal(
        "007,store,2024-01-01,5 / 007,store,2024-01-02,6",
        new Export(Xlsx.Edited(
            xml => xml.Replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                .Replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"),
            new Sheet(
                "S",
                "sku,date,units /  s='2'><v>7</v>, s='1' t='d'><v>2024-01-01</v>,5 /  s='2'><v>7</v>, s='1' "
                + "t='d'><v>2024-01-02T10:00:00</v>,6"))).Tidy);

    [Fact]
    public void The_sheet_with_sales_is_found_among_others()
    {
        var file = new Export(Xlsx.Of(
            new("Read me", "Exported on,2024-02-01 / Rows,1"), new("Empty", ""), South with { State = "hidden" }, North, new("Prices", "sku,price / A,2"), new("Calendar", "week,date / 1,2024-01-01"),
            new("Summary", "week,units / 1,5")));
        Assert.Equal("A,store,1,5", file.Tidy);
        Assert.Equal("North", file.Reading.Understood.Options.Sheet);
    }

    [Theory]
    [InlineData("'sheet':'south'", "A,store,1,6")]
    [InlineData("'sheet':'*'", "A,store,1,11")]
    [InlineData("'columns':{'store':'(sheet)'}", "A,North,1,5 / A,South,1,6")]
    public void Several_sheets_of_sales_need_a_setting(string settings, string tidy)
    {
        new Export(Xlsx.Of(North, South)).Refused("\"North\" and \"South\"", "\"sheet\"");
        Assert.Equal(tidy, new Export(Xlsx.Of(North, South), settings).Tidy);
    }

    [Fact]
    public void A_sheet_that_does_not_exist_is_refused() => new Export(Xlsx.Of(North), "'sheet':'West'").Refused("\"West\"", "\"North\"");

    [Fact]
    public void A_cut_off_workbook_is_refused() => new Export(Xlsx.Of(North)[..300]).Refused("damaged");

    [Fact]
    public void A_workbook_that_unpacks_to_far_more_than_its_size_is_refused() => new Export(Xlsx.Of(North with { After = new string(' ', 30 << 20) })).Refused("unpacks", "limit");

    [Theory]
    [InlineData("<row r='2000000000'><c r='A2000000000'><v>1</v></c></row>")]
    [InlineData("<row r='1000000'><c r='XFD1000000'><v>1</v></c></row>")]
    public void A_cell_in_the_far_corner_is_refused_without_walking_there(string row) =>
        new Export(Xlsx.Of(new Sheet("S", $"week,units / 1, ><v>5</v></c></row>{row}<row><c>"))).Refused("limit");
}
