namespace SupplyChain.Files.Tests.Sales;

/// <summary>Rows and figures that look like sales and are not.</summary>
public class NotSalesTests
{
    private const string Stores = "sku,store,week,units / A,N,1,5 / A,N,2,9 / A,N,3,4 / A,S,1,7 / A,S,2,2 / A,S,3,6";

    [Theory]
    [InlineData("sku,Measure,1,2 / A,Units,5,6 / A,Revenue,50,60", "\"skipRows\": { \"Measure\": [\"Revenue\"] }")]
    [InlineData("sku,Measure,1,2 / A,Sales,50,60 / A,Qty,5,6 / A,Stock,9,9", "\"skipRows\": { \"Measure\": [\"Sales\", \"Stock\"] }")]
    [InlineData("sku,Scenario,week,units / A,Actual,1,5 / A,Actual,2,6 / A,Budget,1,7 / A,Budget,3,7", "\"skipRows\": { \"Scenario\": [\"Budget\"] }")]
    public void The_advice_for_mixed_figures_leaves_the_units(string file, string advice)
    {
        new Export(file).Refused(advice);
        Assert.Equal("5 6", new Export(file, advice).Units);
    }

    [Fact]
    public void A_kind_of_row_is_noticed_however_far_down_it_starts()
    {
        string Sorted(string first, string last) =>
            "sku,type,week,units" + string.Concat(Enumerable.Range(0, 3000).Select(row => $" / P{row / 10},{first},{row % 10},5")) + $" / P0,{last},1,50";
        new Export(Sorted("Units", "Revenue")).Refused("line 3002", "\"Revenue\"");
        Assert.Contains(
            "\"Cancelled\" are left out as no sales, the first at line 3002",
            new Export(Sorted("Paid", "Cancelled")).Warnings);
        Assert.Contains("\"Void\" are left out", new Export(Sorted("", "Void")).Warnings);
    }

    [Fact]
    public void Returns_that_are_negative_need_no_warning() => Assert.Empty(new Export("type,week,units / Sale,1,5 / Return,1,-2 / Sale,2,5").Warnings);

    [Theory]
    [InlineData("'Status':'cancelled'", "5 6 8", 2)]
    [InlineData("'status':['Cancelled','Zurück']", "5 6", 3)]
    [InlineData("'Status':['Cancelled',''],'Column 3':[3]", "5", 4)]
    public void Rows_are_skipped_by_their_values(string rules, string units, int skipped)
    {
        var file = new Export("sku,Status,week,units / A,Paid,1,5 / A,CANCELLED,1,50 / A,Cancelled,never,lots / A,,2,6 / A,Zuru\u0308ck,3,8", $"'skipRows':{{{rules}}}");
        Assert.Equal((units, skipped, ""), (file.Units, file.Reading.Understood.Counts.Skipped, file.Warnings));
    }

    [Fact]
    public void Skipping_rows_equals_deleting_them()
    {
        var random = new Random(1);
        for (var round = 0; round < 50; round++)
        {
            var rows = Enumerable.Range(0, 60)
                .Select(_ => $"P{random.Next(3)},S{random.Next(3)},{new DateOnly(2024, 1, 1).AddDays(random.Next(40)):O},{random.Next(-1, 9)},{(random.Next(4) == 0 ? "Void" : "Paid")}").ToList();
            string File(IEnumerable<string> lines) => string.Join(" / ", lines.Prepend("sku,store,date,units,status"));

            Assert.Equal(
                new Export(File(rows.Where(row => !row.Contains("Void") && !row.Contains("S2"))), "'period':'week'").Tidy,
                new Export(File(rows), "'period':'week','skipRows':{'status':'Void','store':'S2'}").Tidy);
        }
    }

    [Fact]
    public void Skipped_rows_still_name_the_rows_below_them() => Assert.Equal(
        "A,N,1,5 / A,N,2,6 / B,N,1,7 / B,N,2,8",
        new Export(
            "sku,store,kind,1,2 / A,N,Cost,50,60 / ,,Units,5,6 / ,Web,Cost,1,1 / ,,Units,9,9 / B,N,Cost,70,80 / ,,Units,7,8",
            "'emptyIds':'repeat','skipRows':{'kind':'Cost','store':'Web'}").Tidy);

    [Fact]
    public void Units_below_a_row_of_money_are_not_taken_for_its_total() =>
        new Export("sku,store,Values,1,2 / A,N,Revenue,50,60 / ,,Units,5,6 / A,S,Revenue,70,80 / ,,Units,7,8 / B,N,Revenue,10,20 / ,,Units,1,2").Refused("\"emptyIds\"");

    [Fact]
    public void A_rule_that_fits_nothing_or_everything_is_reported()
    {
        Assert.Contains("No row has \"Sout\" in \"store\"", new Export(Stores, "'skipRows':{'store':['N','Sout']}").Warnings);
        new Export(Stores, "'skipRows':{'stroe':'N'}").Refused("skipRows", "\"store\"?");
        new Export(Stores, "'skipRows':{'sku':'A'}").Refused("\"skipRows\"");
        Export.Refused(() => Export.Settings("'skipRows':{'sku':[null]}"), "skipRows.sku[0]");
    }

    [Theory]
    [InlineData($"{Stores} / A,Chain,1,12 / A,Chain,2,11 / A,Chain,3,10", "store \"Chain\" sells exactly")]
    [InlineData("week,sku,N,S,Chain / 1,A,5,7,12 / 2,A,9,2,11 / 3,A,4,6,10", "rename it")]
    [InlineData("sku,1,2,3 / Drinks,12,11,10 / A,5,9,4 / B,7,2,6", "\"skipRows\": { \"sku\": [\"Drinks\"] }")]
    [InlineData("sku,UoM,week,units / A,each,1,5 / B,kg,1,2 / A,Each,2,5 / A,case,3,1", "\"A\" is counted in both \"each\" and \"case\", first at line 5")]
    [InlineData("week,units / 1,50 / 2,61 / 3,72 / 4,40 / 2,61 / 3,72 / 4,40 / 5,33", "duplicates")]
    public void A_doubtful_figure_is_kept_with_a_warning(string file, string warning) => Assert.Contains(warning, new Export(file).Warnings);

    [Theory]
    [InlineData($"{Stores} / A,Big,1,11 / A,Big,2,12 / A,Big,3,10")]
    [InlineData("sku,store,week,units / A,N,1,5 / A,N,2,9 / A,N,3,4 / A,S,1,5 / A,S,2,9 / A,S,3,4")]
    [InlineData("sku,UoM,week,units / A,each,1,5 / B,kg,1,2 / A,each,2,5")]
    [InlineData("week,units / 1,1 / 1,1 / 2,2 / 2,2 / 3,1 / 3,1 / 4,1 / 4,1")]
    public void A_likeness_alone_brings_no_warning(string file) => Assert.Empty(new Export(file).Warnings);

    [Theory]
    [InlineData(12, "5 9 4 / 7 2 6")]
    [InlineData(13, "13 11 10 / 5 9 4 / 7 2 6")]
    public void A_subtotal_is_known_by_its_name_and_its_figures_together(int first, string units) =>
        Assert.Equal(units, new Export($"{Stores} / A,East total,1,{first} / A,East total,2,11 / A,East total,3,10").Units);

    [Fact]
    public void Running_totals_bring_a_warning_and_the_sales_behind_them_none()
    {
        var random = new Random(1);
        int[] sales = [.. Enumerable.Range(0, 36).Select(month => month + random.Next(30))];
        Export Monthly(Func<int, int> figure) => new("month,units" + string.Concat(sales.Select((_, month) => $" / {month + 1},{figure(month)}")));

        Assert.Contains("running totals", Monthly(month => sales[(month / 12 * 12)..(month + 1)].Sum()).Warnings);
        Assert.Empty(Monthly(month => sales[month]).Warnings);
    }
}
