using SupplyChain.Files.Sales;

namespace SupplyChain.Files.Tests.Sales;

public class CalendarTests
{
    private static readonly DateOnly Monday = new(2024, 1, 1);

    [Fact]
    public void A_shop_sells_nothing_on_the_days_that_it_is_shut()
    {
        var file = new Export("store,date,units" + Days("A", 19, day => day % 7 < 5 && day != 9));
        Assert.Equal("100 100 100 100 100 0 0 100 100 ? 100 100 0 0 100 100 100 100 100", file.Units);
        Assert.Contains("Saturday or Sunday", file.Notes);
    }

    [Fact]
    public void One_shop_s_closed_Sundays_are_not_made_up_because_another_is_open() => Assert.Equal(
        "600 600 600 600 600 / 700 700 700 700 700",
        Export.UnitsOf(
            new Export(
                "store,date,units" + Days("A", 35, day => day % 7 < 6) + Days("B", 35, _ => true), "'period':'week'")
                .Reading.History));

    [Fact]
    public void One_missing_weekend_is_not_known_to_be_shut() =>
        Assert.Equal(
            "100 100 100 100 100 ? ? 100", new Export("store,date,units" + Days("A", 8, day => day % 7 < 5)).Units);

    [Theory]
    [InlineData("sku,Week 51 2024,Week 52 2024,Week 1 2024,Week 2 2025 / A,1,2,3,4", "2024-12-16")]
    [InlineData("sku,Week 50 2024,Week 51 2024,Week 52 2024,Week 1 2024 / A,1,2,3,4", "2024-12-09")]
    [InlineData("year,week,units / 2024,1,3 / 2024,51,1 / 2024,52,2 / 2025,2,4", "2024-12-16")]
    [InlineData("week,units / 2020-W52,1 / 2021-W53,2 / 2021-W01,3 / 2021-W02,4", "2020-12-21")]
    public void A_week_at_the_turn_of_the_year_stays_among_its_neighbours(string text, string first)
    {
        var file = new Export(text);
        Assert.Equal(("1 2 3 4", first), (file.Units, file.Reading.Recorded.Periods[0]));
        Assert.Contains("is read as the week of", file.Warnings);
    }

    [Fact]
    public void A_whole_year_may_end_with_its_week_1_again()
    {
        var weeks = Enumerable.Range(1, 52).Append(1).ToList();
        var file = new Export(
            $"sku,{string.Join(',', weeks.Select(week => $"Week {week} 2024"))} / "
            + $"A,{string.Join(',', weeks.Select(_ => 9))}");
        Assert.Equal(("2024-01-01", "2024-12-30"), (file.Reading.Recorded.Periods[0], file.Reading.Recorded.Periods[^1]));
    }

    [Theory]
    [InlineData("month,units / 2024-01,90 / 2024-02,95 / 2024-03,90", "2024-03-20", 2)]
    [InlineData("month,units / 2024-01,90 / 2024-02,95 / 2024-03,90", "2024-04-01", 3)]
    [InlineData("week,units / 2024-01-01,90 / 2024-01-08,95 / 2024-01-15,90", "2024-01-18", 2)]
    [InlineData("week,units / 2024-01-01,90 / 2024-01-08,95 / 2024-01-15,90", "2024-01-22", 3)]
    [InlineData("week ending,units / 2024-01-07,90 / 2024-01-14,95 / 2024-01-21,50", "2024-01-18", 2)]
    [InlineData("week ending,units / 2024-01-07,90 / 2024-01-14,95 / 2024-01-21,50", "2024-01-23", 3)]
    [InlineData("date,units / 2024-01-07,90 / 2024-01-14,95 / 2024-01-21,95", "2024-01-23", 3)]
    [InlineData("date,units / 2024-01-07,90 / 2024-01-14,95 / 2024-01-21,30", "2024-01-23", 2)]
    public void A_period_that_is_not_over_is_kept_from_the_forecast(string text, string today, int whole)
    {
        var reading = SalesFile.Read(new Export(text).Open(), new SalesFileOptions { Today = DateOnly.Parse(today, null) });
        Assert.Equal((whole, 3), (reading.History.Periods.Count, reading.Recorded.Periods.Count));
        Assert.Equal(whole < 3, reading.Understood.Notes.Any(note => note is { IsWarning: true, Setting: "until" }));
    }

    [Fact]
    public void A_last_period_far_below_the_others_brings_a_warning_whose_setting_leaves_it_out()
    {
        const string Months = "month,units / 2024-01,300 / 2024-02,320 / 2024-03,290 / 2024-04,310 / 2024-05,";
        Assert.Equal("300 320 290 310", new Export(Months + 90, Advice.In(new Export(Months + 90).Warnings)).Units);
        Assert.Empty(new Export(Months + 260).Warnings);
    }

    private static string Days(string store, int count, Func<int, bool> isOpen) =>
        string.Concat(Enumerable.Range(0, count).Where(isOpen).Select(day => $" / {store},{Monday.AddDays(day):O},100"));
}
