namespace SupplyChain.Files.Tests.Sales;

public class PeriodTests
{
    [Theory]
    [InlineData("2024-03-25")]
    [InlineData("2024/3/25")]
    [InlineData("2024.03.25.")]
    [InlineData("20240325")]
    [InlineData("25032024")]
    [InlineData("25/03/2024")]
    [InlineData("3/25/2024")]
    [InlineData("3/25/24")]
    [InlineData("25.03.2024")]
    [InlineData("25-Mar-24")]
    [InlineData("25MAR2024")]
    [InlineData("Monday, March 25th, 2024")]
    [InlineData("Mo., 25. März 2024")]
    [InlineData("lundi 25 mars 2024")]
    [InlineData("25 de marzo de 2024")]
    [InlineData("25 марта 2024 г.")]
    [InlineData("2024年3月25日")]
    [InlineData("２０２４－０３－２５")]
    [InlineData("2024-03-25T23:30:00-05:00")]
    [InlineData("2024-03-25 00:00:00.000")]
    [InlineData("3/25/2024 9:05 PM")]
    [InlineData("March 25, 2024 at 9:05")]
    [InlineData("25.03.2024 14.30")]
    [InlineData("Mon Mar 25 10:00:00 UTC 2024")]
    [InlineData("20240325T101500")]
    [InlineData("45376")]
    [InlineData("45376.75")]
    [InlineData("1711360800")]
    [InlineData("2024-W13")]
    [InlineData("KW 13/2024")]
    [InlineData("202413")]
    [InlineData("2024-03-25/2024-03-31")]
    [InlineData("25 Mar 2024 - 31 Mar 2024")]
    [InlineData("w/c 25/03/2024")]
    public void A_date_is_read_in_any_spelling(string date) => Assert.Equal("2024-03-25", Periods(date));

    [Theory]
    [InlineData("Dec-99|Jan-00", "1999-12-01 2000-01-01")]
    [InlineData("2024-11|2025-01", "2024-11-01 2024-12-01 2025-01-01")]
    [InlineData("202412|202501", "2024-12-01 2025-01-01")]
    [InlineData("12/2024|1/2025", "2024-12-01 2025-01-01")]
    [InlineData("12.2024|01.2025", "2024-12-01 2025-01-01")]
    [InlineData("2024M01|févr. 2024", "2024-01-01 2024-02-01")]
    [InlineData("2024-01-31|2024-02-29|2024-03-31", "2024-01-01 2024-02-01 2024-03-01")]
    [InlineData("2020-52|2020-53|2021-01", "2020-12-21 2020-12-28 2021-01-04")]
    [InlineData("2024-01-07|2024-01-21", "2024-01-07 2024-01-14 2024-01-21")]
    [InlineData("2024-01-01|2024-01-08|2024-01-16|2024-01-22|2024-01-29|2024-02-05", "2024-01-01 2024-01-08 2024-01-15 2024-01-22 2024-01-29 2024-02-05")]
    [InlineData("2024-Q3|2024-Q4|2025-Q1", "2024-07-01 2024-10-01 2025-01-01")]
    [InlineData("10|9|12", "9 10 11 12")]
    [InlineData("Week 9|Week 10", "9 10")]
    [InlineData("9.0|10.0", "9 10")]
    [InlineData("d_1|d_2", "1 2")]
    public void Periods_form_a_calendar_without_holes(string written, string periods) => Assert.Equal(periods, Periods(written));

    [Theory]
    [InlineData("03/04/2024|10/04/2024|17/04/2024", "", "2024-04-03 2024-04-10 2024-04-17")]
    [InlineData("03/04/2024|03/11/2024|03/18/2024", "", "2024-03-04 2024-03-11 2024-03-18")]
    [InlineData("24-03-04|24-03-11|24-03-18", "", "2024-03-04 2024-03-11 2024-03-18")]
    [InlineData("01/11/2023|01/12/2023|01/01/2024", "", "2023-11-01 2023-12-01 2024-01-01")]
    [InlineData("03/04/2024", "'dateOrder':'dayFirst'", "2024-04-03")]
    [InlineData("03/04/2024", "'dateOrder':'month-first'", "2024-03-04")]
    public void The_order_of_a_date_is_settled_by_its_column(string written, string settings, string periods) => Assert.Equal(periods, Periods(written, settings));

    [Fact]
    public void The_last_of_many_rows_can_settle_the_order() =>
        Assert.Equal("2024-04-03", File(string.Concat(Enumerable.Repeat("03/04/2024|", 5000)) + "17/04/2024").Reading.History.Periods[0]);

    [Theory]
    [InlineData("03/04/2024|05/04/2024", "", "\"dateOrder\"")]
    [InlineData("01/02/2024|01/03/2024|01/04/2024", "", "ambiguous")]
    [InlineData("13/04/2024|04/14/2024", "", "one order")]
    [InlineData("13/04/2024", "'dateOrder':'monthFirst'", "\"dateOrder\"")]
    [InlineData("2024-02-28|2024-02-30", "", "line 3")]
    [InlineData("2024-02-27|soon|2024-02-28", "", "\"soon\" is not a date")]
    [InlineData("2024-02-27|5|2024-02-28", "", "line 3")]
    [InlineData("2024-02-27|2042-02-28|2024-02-28", "", "\"until\"")]
    [InlineData("2024-02-27|0001-01-01|2024-02-28", "", "\"from\"")]
    [InlineData("1|2|3|99999", "", "\"until\"")]
    [InlineData("Jan-08|Jan-15|Jan-22|Jan-29", "", "year")]
    [InlineData("Jan-24|Feb-24", "'period':'week'", "cannot be split")]
    [InlineData("2024-02-27|2104-02-27|2104-02-28", "'from':'2024-01-01','until':'2300-01-01'", "limit")]
    public void Dates_that_cannot_be_trusted_are_refused(string written, string settings, string message) => File(written, settings).Refused(message);

    [Fact]
    public void A_mistyped_year_is_refused_and_can_be_left_out()
    {
        var written = string.Join('|', Enumerable.Range(1, 28).Select(day => $"2024-02-{day}")) + "|2025-02-03";
        File(written).Refused("line 30", "\"2024-02-28\" to leave it out");
        Assert.Equal(28, File(written, "'until':'2024-02-28'").Reading.Understood.Counts.Units);
    }

    [Fact]
    public void Weeks_that_wrap_around_the_year_are_refused() => new Export("week,units / 51,1 / 52,1 / 1,1 / 2,1").Refused("year");

    [Theory]
    [InlineData("'period':'week'", "5 7 7 7 7 7 7 7 7 4", "7 7 7 7 7 7 7 7", 52)]
    [InlineData("'period':'week','weekStart':'wednesday'", "7 7 7 7 7 7 7 7 7 2", "7 7 7 7 7 7 7 7 7", 52)]
    [InlineData("'period':'month'", "29 29 7", "29", 12)]
    public void Part_periods_at_the_ends_are_recorded_but_not_forecast_from(string settings, string recorded, string whole, int perYear)
    {
        var file = File(Days(new(2024, 1, 3), 65), settings);
        Assert.Equal((recorded, whole, perYear), (file.Units, Export.UnitsOf(file.Reading.History), file.Reading.History.PeriodsPerYear));
        Assert.Contains("only part", file.Notes);
    }

    [Fact]
    public void A_week_is_whole_without_the_days_on_which_shops_never_sell() =>
        Assert.Equal("6 6", Export.UnitsOf(File(Days(new(2024, 1, 1), 14, DayOfWeek.Sunday), "'period':'week'").Reading.History));

    [Fact]
    public void A_week_with_an_unknown_day_is_scaled_for_the_forecast_only()
    {
        var file = File(Days(new(2024, 1, 1), 14).Replace("2024-01-10|", ""), "'period':'week','missing':'unknown'");
        Assert.Equal(("7 6", "7 7"), (file.Units, Export.UnitsOf(file.Reading.History)));
    }

    private static string Days(DateOnly first, int count, DayOfWeek? closed = null) =>
        string.Join('|', Enumerable.Range(0, count).Select(first.AddDays).Where(day => day.DayOfWeek != closed).Select(day => $"{day:yyyy-MM-dd}"));

    private static Export File(string periods, string settings = "") => new("period;units\n" + string.Concat(periods.Split('|').Select(period => $"{period};1\n")), settings);

    private static string Periods(string written, string settings = "") => string.Join(' ', File(written, settings).Reading.Recorded.Periods);
}
