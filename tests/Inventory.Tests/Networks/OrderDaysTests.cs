using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Networks;

public class OrderDaysTests
{
    private static readonly OrderDays MondayAndThursday = new(7, [3, 0]);

    [Fact]
    public void Daily_periods_are_counted_from_a_Monday_wherever_the_sales_start()
    {
        foreach (var first in (string[])["2023-12-27", "2024-02-29", "1999-01-03"])
        {
            var calendar = new PeriodCalendar(first, 1, PeriodUnit.Day);
            Assert.All(Enumerable.Range(0, 20), index => Assert.Equal(
                PeriodCalendar.AsDate(calendar.NameOf(index))!.Value.DayOfWeek is DayOfWeek.Monday or DayOfWeek.Thursday,
                MondayAndThursday.Includes(calendar.NumberOf(index))));
        }
    }

    [Theory]
    [InlineData("2024-01-01", "2024-01-22", 7, PeriodUnit.Day)]
    [InlineData("2023-11-01", "2024-02-01", 1, PeriodUnit.Month)]
    [InlineData("40", "43", 1, PeriodUnit.Number)]
    public void A_period_keeps_its_number_when_the_sales_start_later(
        string first, string later, int stride, PeriodUnit unit) =>
        Assert.Equal(
            new PeriodCalendar(first, stride, unit).NumberOf(5), new PeriodCalendar(later, stride, unit).NumberOf(2));

    [Fact]
    public void Gaps_and_shifts_agree_with_counting_day_by_day()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 500; trial++)
        {
            var cycle = random.Next(1, 15);
            var days = new OrderDays(cycle, [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(cycle))]);
            var (period, shift) = (random.Next(-50, 50), random.Next(-50, 50));

            Assert.Equal(Enumerable.Range(1, cycle).First(gap => days.Includes(period + gap)), days.GapAfter(period));
            Assert.Equal(days.Includes(period + shift), days.From(shift).Includes(period));
            Assert.All(
                Enumerable.Range(0, 60).Where(day => days.OnceInAtLeast(trial % 30 + 1).Includes(day)),
                day => Assert.True(days.Includes(day)));
        }
    }

    [Theory]
    [InlineData(0, new[] { 0 }, "cycle")]
    [InlineData(367, new[] { 0 }, "cycle")]
    [InlineData(7, new int[0], "days")]
    [InlineData(7, new[] { 7 }, "days")]
    public void Days_outside_their_cycle_are_refused(int cycle, int[] days, string place) =>
        Assert.Equal(place, Assert.Throws<InvalidInputException>(() => new OrderDays(cycle, days)).Place);
}
