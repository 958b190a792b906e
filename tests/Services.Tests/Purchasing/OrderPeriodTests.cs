using SupplyChain.Inventory.Forecasting;
using SupplyChain.Optimizer.Purchasing;

namespace SupplyChain.Services.Tests.Purchasing;

public sealed class OrderPeriodTests
{
    [Theory]
    [InlineData("2024-06-10 by 7", "2024-06-16 by 1", false)]
    [InlineData("2024-06-10 by 7", "2024-06-17 by 1", true)]
    [InlineData("2024-06-11 by 1", "2024-06-10 by 7", false)]
    [InlineData("2024-06-09 by 1", "2024-06-10 by 7", true)]
    [InlineData("2024-06-11 by 1", "2024-06-16 by 7 to its end", false)]
    [InlineData("2024-06-16 by 7 to its end", "2024-06-17 by 7", true)]
    [InlineData("5 by 1", "6 by 1", true)]
    [InlineData("5 by 1", "2024-06-10 by 7", false)]
    [InlineData("none", "2024-06-10 by 7", false)]
    public void A_period_is_over_once_another_begins_after_its_end(string own, string other, bool isOver) =>
        Assert.Equal(isOver, OrderPeriod.IsOverAmong([Period(own), Period(other)])(Period(own)));

    private static OrderPeriod Period(string text)
    {
        if (text.Split(' ') is not [var first, _, var stride, .. var end])
            return new OrderPeriod(null, 0, 0);
        var unit = PeriodCalendar.AsDate(first) is null ? PeriodUnit.Number : PeriodUnit.Day;
        var calendar = new PeriodCalendar(first, int.Parse(stride, null), unit) { DatedByEnd = end.Length > 0 };
        return new OrderPeriod(calendar, 0, calendar.NumberOf(0));
    }
}
