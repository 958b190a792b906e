using SupplyChain.Files.Sales;

namespace SupplyChain.Files.Tests.Sales;

public class QuantityTests
{
    [Theory]
    [InlineData("1,234.5|1,234|12", "1234.5 1234 12")]
    [InlineData("1.234|2,5", "1234 2.5")]
    [InlineData("1,234|0,125", "1.234 0.125")]
    [InlineData("850|1.234|1.250", "850 1234 1250")]
    [InlineData("1.234.567|1.234", "1234567 1234")]
    [InlineData("1 234,5|1\u00A0234|1'234.5|1,23,456", "1234.5 1234 1234.5 123456")]
    [InlineData("(3)|4-|−5|+6|-1,5", "-3 -4 -5 6 -1.5")]
    [InlineData("1.5E+03|2,5e0|12.0|.5|１２", "1500 2.5 12 0.5 12")]
    [InlineData("12 pcs|3 Stk.|4x", "12 3 4")]
    [InlineData("0|n/a|NaN|-|#N/A||7", "0 ? ? ? ? ? 7")]
    public void Numbers_are_read_as_people_write_them(string cells, string units) => Assert.Equal(units, Weeks(cells).Units);

    [Theory]
    [InlineData("1.234|850", "\"decimalMark\"")]
    [InlineData("1,234|1,5|2.5", "\"decimalMark\"")]
    [InlineData("5|6|about 7", "line 4, column \"units\"")]
    [InlineData("5|6|#DIV/0!", "#DIV/0!")]
    [InlineData("5|6|Infinity", "not a number")]
    [InlineData("5|6|$7", "not a number")]
    [InlineData("5|6|1,2,3", "not a number")]
    [InlineData("5|6|4006381333931", "limit")]
    public void A_doubtful_number_is_refused(string cells, string message) => Weeks(cells).Refused(message);

    [Fact]
    public void The_decimal_mark_comes_from_the_settings_or_from_other_columns()
    {
        Assert.Equal("1234 850", Weeks("1.234|850", "'decimalMark':'comma'").Units);
        Assert.Equal("1234", new Export("week;units;price / 1;1.234;2,50").Units);
        Assert.Equal("1234", new Export("week,units / 1,\"1,234\"").Units);
        new Export("week,units / 1,1.234 / 2,850").Refused("\"decimalMark\"");
        Weeks("2.5", "'decimalMark':'comma'").Refused("\"decimalMark\"");
    }

    [Fact]
    public void Rows_of_one_period_are_summed_and_returns_netted_and_counted()
    {
        var file = new Export("week,units / 1,5 / 1,-2 / 2,0.1 / 2,0.2 / 3,-4");
        Assert.Equal("3 0.3 -4", file.Units);
        Assert.Equal(new SalesCounts(Values: 5, Units: -0.7, Summed: 2, Returns: 2, Fractions: 2, Skipped: 0, Missing: 0), file.Reading.Understood.Counts);
        Assert.All(["Summed 2", "Netted 2", "2 fractional"], part => Assert.Contains(part, file.Notes));
    }

    [Theory]
    [InlineData("week,units / 1,50 / 1,60 / 3,70", "", "110 0 70", "as zero")]
    [InlineData("invoice no,week,units / a,1,50 / b,3,70", "", "50 0 70", "as zero")]
    [InlineData("date,units / 2024-01-01 09:30,50 / 2024-01-03 10:15,70", "", "50 0 70", "as zero")]
    [InlineData("week,units / 1,50 / 3,70", "", "50 ? 70", "as unknown")]
    [InlineData("week,units / 1,1 / 3,2", "", "1 0 2", "as zero")]
    [InlineData("week,units / 1,0 / 3,2", "", "0 ? 2", "as unknown")]
    [InlineData("week,units / 1,50 / 3,70", "'missing':'zero'", "50 0 70", "as zero")]
    [InlineData("week,units / 1,1 / 1,1 / 3,2", "'missing':'unknown'", "2 ? 2", "as unknown")]
    [InlineData("sku,week,units / A,1,50 / A,3,70 / B,1,1 / B,2,1 / B,3,2", "", "50 ? 70 / 1 1 2", "as unknown")]
    public void A_period_without_a_row_is_zero_or_unknown_and_the_run_says_which(string text, string settings, string units, string note)
    {
        var file = new Export(text, settings);
        Assert.Equal(units, file.Units);
        Assert.Contains(file.Reading.Understood.Notes, said => said.Setting == "missing" && said.Text.Contains(note, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", "? 1 ? 2 ?")]
    [InlineData("'missing':'zero'", "? 1 0 2 ?")]
    public void Empty_cells_before_an_opening_and_after_an_end_are_never_zeros(string settings, string units) =>
        Assert.StartsWith(units, new Export("sku,1,2,3,4,5 / A,,1,,2, / B,1,1,1,1,1", settings).Units);

    [Fact]
    public void A_pivot_table_leaves_its_zeros_empty()
    {
        var file = new Export("sku,1,2,3,4,5 / Z,1,1,1,1,1" + string.Concat(Enumerable.Range(0, 20).Select(product => $" / P{product},,1,,2,")));
        Assert.StartsWith("? 1 0 2 ? / ", file.Units);
    }

    [Fact]
    public void One_duplicate_does_not_turn_totals_into_transactions()
    {
        var file = new Export("week,units / 1,50" + string.Concat(Enumerable.Range(1, 100).Where(week => week != 3).Select(week => $" / {week},50")));
        Assert.StartsWith("100 50 ? 50", file.Units);
        Assert.Contains(file.Reading.Understood.Notes, note => note.IsWarning && note.Text.Contains("duplicates", StringComparison.Ordinal));
    }

    [Fact]
    public void Rows_without_an_id_are_skipped_with_a_warning()
    {
        var file = new Export("sku,week,units / A,1,5 / ,1,6 / A,2,7");
        Assert.Equal("5 7", file.Units);
        Assert.Contains(new ReadingNote("Skipped 1 row with no product, the first at line 3.", "emptyIds", IsWarning: true), file.Reading.Understood.Notes);
    }

    [Fact]
    public void Ids_are_kept_as_typed()
    {
        string[] ids = ["007", "7", "1E5", "100000", "a.b", "=SUM(A1)", "<b>", "Köln #2", "#1", "NA", "12\" pipe"];
        var file = new Export("product,store,week,units" + string.Concat(ids.Select(id => $" / {id},{id},1,5")));
        Assert.Equal(ids.Order(), file.Reading.History.Products.Select(product => product.Id).Order());
        Assert.All(file.Reading.History.Products, product => Assert.Equal(product.Id, product.Stores[0].Id));
        Assert.Equal(file.Tidy, new Export($"product,store,period,units / {file.Tidy}").Tidy);
    }

    [Fact]
    public void Differences_that_cannot_be_seen_make_no_second_id() =>
        Assert.Equal("Café 1,store,1,4", new Export("sku,week,units / Café 1,1,1 / Cafe\u0301\u00A01,1,1 / \" Café 1\0\",1,1 / \"=\"\"Café 1\"\"\",1,1").Tidy);

    [Theory]
    [InlineData("TEA,1,5 / Tea,2,6 / Ｔｅａ,3,7 / Tea,4,8", "", "Tea", "taken as one")]
    [InlineData("a1,1,5 / A1,1,6", "", "A1 a1", "kept apart")]
    [InlineData("a1,1,5 / A1,1,6", "'ignoreIdCase':true", "a1", "taken as one")]
    [InlineData("a1,1,5 / A1,2,6", "'ignoreIdCase':false", "A1 a1", "kept apart")]
    [InlineData("007,1,5 / 7,2,6", "", "007 7", "\"007\" and \"7\" are kept apart")]
    [InlineData("7,1,5 / 7.0,2,6", "", "7 7.0", "\"7\" and \"7.0\" are kept apart")]
    [InlineData("4.00638E+12,1,5", "", "4.00638E+12", "bar code")]
    public void Doubtful_ids_come_with_a_warning(string rows, string settings, string ids, string warning)
    {
        var reading = new Export($"sku,week,units / {rows}", settings).Reading;
        Assert.Equal(ids, string.Join(' ', reading.History.Products.Select(product => product.Id)));
        Assert.Contains(reading.Understood.Notes, note => note.IsWarning && note.Text.Contains(warning, StringComparison.Ordinal));
    }

    [Fact]
    public void Columns_prepared_for_the_future_are_no_history_and_zeros_there_bring_a_warning()
    {
        var file = new Export("sku,1,2,3,4,5" + string.Concat(Enumerable.Range(0, 40).Select(product => $" / P{product},5,6,0,,")));
        Assert.Equal(["1", "2", "3"], file.Reading.History.Periods);
        Assert.Contains("Nothing at all was sold in the period of 3", file.Notes);
    }

    [Fact]
    public void A_small_file_cannot_claim_a_vast_grid() =>
        new Export("sku,week,units" + string.Concat(Enumerable.Range(1, 10_000).Select(i => $" / P{i},{i},1"))).Refused("limit", "\"period\"");

    private static Export Weeks(string cells, string settings = "") =>
        new("week;units\n" + string.Concat(cells.Split('|').Select((cell, week) => $"{week + 1};{cell}\n")), settings);
}
