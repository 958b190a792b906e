using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Files.Tests.Exports;

public class ExportTests
{
    [Fact]
    public void The_policy_table_has_a_row_for_each_location() => Assert.Equal(
        [
            "product,location,reorderPoint,orderUpTo,appliesTo,meanDemand,meanOnHand,fillRate,cost,productCost,productCostHalfWidth95,productFillRate,saving,lowerBound,gap"
            + ",maximumOrder,topsUp,standsAlone",
            "tea,warehouse,50,120,echelon position,,60,,10,22,0.5,0.95,0.12,20,0.1,,,",
            "tea,A,0,13,store position,3,5,0.9,5,,,,,,,,no,no",
            "tea,B,-2,22,store position,4.5,15,0.98,7,,,,,,,,no,no",
        ],
        Lines(PolicySheet.Of([SamplePlan.Of()])));

    [Fact]
    public void Odoo_reorders_below_its_minimum_so_that_is_one_above_the_reorder_point()
    {
        var sheet = OdooRules.Of([SamplePlan.Of().Policy()], warehouse: "Main");
        Assert.Equal(
            [
                "product_id,warehouse_id,product_min_qty,product_max_qty,route_id",
                "tea,A,1,13,A: Supply Product from Main", "tea,B,-1,22,B: Supply Product from Main",
            ],
            Lines(sheet).Select(line => line.Split(',', 2)[1]));
        Assert.Contains(sheet.Notes, note => note.Contains("stores' rules only", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(15, true)]
    public void Rules_that_rely_on_a_short_warehouse_are_named_in_a_warning(int raisedBy, bool warns)
    {
        var product = SamplePlan.Of().Policy();
        var best = product.Network.Stores.Select(
            store => StoreLevels.Of(store.Id, SingleLocationPlanner.Optimize(store.Terms, store.Demand).Levels))
            .ToList();
        best[1] = best[1] with { ReorderPoint = best[1].ReorderPoint + raisedBy, OrderUpTo = best[1].OrderUpTo + raisedBy };

        var notes = OdooRules.Of([product with { Policy = new Policy(product.Policy.Warehouse, best) }]).Notes;

        Assert.Equal(warns ? 1 : 0, notes.Count(note => note.StartsWith("Not for use alone", StringComparison.Ordinal)));
        Assert.Equal(warns, notes.Any(note => note.Contains("alone: \"tea at B\".", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_Odoo_rule_keeps_its_external_id_so_that_a_second_import_updates_it()
    {
        // printf 'tea\0A' | sha256sum
        Assert.StartsWith(
            "supplychain_7c24ef039d5777003f0c,tea,A,1,13,12,",
            Lines(OdooRules.Of([SamplePlan.Of(casePack: 12).Policy()]))[1]);
    }

    [Theory]
    [InlineData(17, 12)]
    [InlineData(18, 12)]
    [InlineData(18, 50)]
    [InlineData(18, 1)]
    [InlineData(19, 12)]
    public void Each_version_of_Odoo_orders_the_plan_s_quantities(int version, int pack)
    {
        var product = SamplePlan.Of(casePack: pack).Policy();
        var lines = Lines(OdooRules.Of([product], version));
        var rule = lines[0].Split(',').Zip(lines[1].Split(',')).ToDictionary();
        var multiple = version == 19
            ? rule["replenishment_uom_id"]["Pack of ".Length..]
            : rule.GetValueOrDefault("qty_multiple", "1");
        var (min, max, size) = (int.Parse(rule["product_min_qty"], null), int.Parse(rule["product_max_qty"], null), int.Parse(multiple, null));
        Assert.Equal(version == 19, !rule.ContainsKey("qty_multiple") && pack > 1);
        for (var position = -30; position < 20; position++)
        {
            var packs = (max - position) / (double)size;
            var ordered = position < min ? size * (version == 18 ? Math.Floor(packs) : Math.Ceiling(packs)) : 0;
            Assert.Equal(position <= 0 ? product.Network.Stores[0].Terms.OrderFor(13 - position) : 0, ordered);
        }
    }

    [Theory]
    [InlineData(14, "tea,A,1,13,Transfer")]
    [InlineData(15, "tea,A,0,13,Transfer")]
    public void ErpNext_before_15_reorders_only_below_its_level(int version, string row) =>
        Assert.Equal(row, Lines(ErpNextRules.Of([SamplePlan.Of().Policy()], version))[1]);

    [Theory]
    [InlineData(SheetFormat.Xlsx, null, "Product,Location,Reorder point,Order-up-to level,Levels apply to")]
    [InlineData(SheetFormat.Xlsx, SheetHeadings.Fields, "product,location,reorderPoint,orderUpTo,appliesTo")]
    [InlineData(SheetFormat.Csv, SheetHeadings.Words, "Product,Location,Reorder point,Order-up-to level,Levels apply to")]
    public void People_get_headings_in_words_and_programs_get_fields(
        SheetFormat format, SheetHeadings? headings, string start)
    {
        Assert.StartsWith(start, Headings(PolicySheet.Of([SamplePlan.Of()]), format, headings));
        Assert.StartsWith("id,product_id,", Headings(OdooRules.Of([SamplePlan.Of().Policy()]), format, headings));
        Assert.StartsWith("item_code,", Headings(ErpNextRules.Of([SamplePlan.Of().Policy()]), format, headings));
    }

    [Fact]
    public void ErpNext_gets_child_rows_with_quantities_in_whole_packs() => Assert.Equal(
        ["tea,A,0,13,Transfer", ",B,-2,24,Transfer", "rice,A,0,24,Transfer", ",B,-2,24,Transfer"],
        Lines(ErpNextRules.Of([SamplePlan.Of().Policy(), SamplePlan.Of("rice", casePack: 12).Policy()]))[1..]);

    [Theory]
    [InlineData("=SUM(A1)", "\"'=SUM(A1)\"")]
    [InlineData("+1", "\"'+1\"")]
    [InlineData("-1+1", "\"'-1+1\"")]
    [InlineData(" @x", "\"' @x\"")]
    [InlineData("=\"a\"", "\"'=\"\"a\"\"\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    [InlineData("007", "007")]
    [InlineData("Köln #2", "Köln #2")]
    public void An_id_in_CSV_is_never_a_formula(string id, string cell) =>
        Assert.StartsWith($"{cell},{cell},0,13,", Lines(PolicySheet.Of([SamplePlan.Of(id, id)]))[2]);

    [Fact]
    public void CSV_has_a_byte_order_mark_only_when_Excel_needs_it()
    {
        Assert.True(Bytes(PolicySheet.Of([SamplePlan.Of("Köln")]), SheetFormat.Csv).AsSpan().StartsWith(Encoding.UTF8.Preamble));
        Assert.True(Ascii.IsValid(Bytes(PolicySheet.Of([SamplePlan.Of("Bonn")]), SheetFormat.Csv)));
    }

    [Theory]
    [InlineData("=SUM(A1)")]
    [InlineData("007")]
    [InlineData("1E5")]
    [InlineData("<b>&")]
    [InlineData("Köln #2")]
    public void An_id_in_a_workbook_is_text_as_typed(string id)
    {
        var bytes = Bytes(PolicySheet.Of([SamplePlan.Of(id)]), SheetFormat.Xlsx);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var workbook = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        Assert.True(workbook.Read() && workbook.Read());
        Assert.Equal([id, "warehouse", 50.0], new[] { workbook.GetValue(0), workbook.GetValue(1), workbook.GetValue(2) });

        using var zip = new ZipArchive(new MemoryStream(bytes));
        using var xml = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotContain("<f>", xml.ReadToEnd());
    }

    private static string Headings(ExportSheet sheet, SheetFormat format, SheetHeadings? headings)
    {
        using var stream = new MemoryStream();
        sheet.Write(stream, format, headings);
        using var tables = new TableSet(null, null);
        tables.Add(new MemoryStream(stream.ToArray()));
        using var row = tables.Files[0].Read(tables.Files[0].Sheets[0]);
        Assert.True(row.Read());
        return string.Join(',', row.ToArray());
    }

    private static byte[] Bytes(ExportSheet sheet, SheetFormat format)
    {
        using var stream = new MemoryStream();
        sheet.Write(stream, format);
        Assert.True(stream.CanWrite);
        return stream.ToArray();
    }

    private static string[] Lines(ExportSheet sheet) =>
        Encoding.UTF8.GetString(Bytes(sheet, SheetFormat.Csv)).Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
}
