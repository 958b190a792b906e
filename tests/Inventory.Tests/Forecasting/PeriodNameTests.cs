using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class PeriodNameTests
{
    [Theory]
    [InlineData(false, "2024-06-09", 1)]
    [InlineData(false, "2024-06-15", 1)]
    [InlineData(false, "2024-06-01", -1)]
    [InlineData(true, "2024-06-09", 1)]
    [InlineData(true, "2024-06-10", 2)]
    [InlineData(true, "2024-06-03", 1)]
    [InlineData(true, "2024-05-26", -1)]
    public void A_date_lies_in_the_week_that_starts_or_ends_with_its_name(bool datedByEnd, string date, int week)
    {
        var history = new SalesHistory(["2024-06-02", "2024-06-09"], 52, []) { DatedByEnd = datedByEnd };
        Assert.Equal(week, history.IndexOf(date));
    }

    [Fact]
    public void A_month_is_named_by_its_first_day_however_the_file_dated_it() =>
        Assert.Equal(
            2, (new SalesHistory(["2024-01-01", "2024-02-01"], 12, []) { DatedByEnd = true }).IndexOf("2024-03-15"));
}
