using CsCheck;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Services.Tests.Decisions;

public sealed class SalesRecordTests
{
    [Fact]
    public void Reports_in_any_order_and_any_number_of_times_leave_each_stores_latest() =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 4]).Array[1, 20].Select(Gen.Int).Sample((drawn, shuffle) =>
        {
            var reports = drawn.Select((each, i) => new ReportedSale($"{each.Item1}", i, true, $"e{i:00}", DateTimeOffset.UnixEpoch.AddDays(each.Item2), default)).ToArray();
            ReportedSale[] delivered = [.. reports, .. reports];
            new Random(shuffle).Shuffle(delivered);

            var sales = delivered.Chunk(3).Aggregate(new PeriodSales("1", []), (known, some) => known.With(some));

            var latest = reports.GroupBy(report => report.Store).Select(store => store.MaxBy(report => (report.RecordedAt, report.Units))!);
            Assert.Equal(latest.OrderBy(report => report.Store), sales.Stores);
        }, seed: "0000000000a1", iter: 200, threads: 1);

    [Theory]
    [InlineData("2024-02-27 2024-02-28", 365, "2024-02-29", "2024")]
    [InlineData("2023-12-18 2023-12-25", 52, "2024-01-01", "2024-01-02")]
    [InlineData("2024-01-01", 52, "2024-01-08", "2024-01-02")]
    [InlineData("2023-11-01 2023-12-01", 12, "2024-01-01", "2024-01-31")]
    [InlineData("2024-01-01 2024-01-15", null, "2024-01-29", "2024-01-22")]
    [InlineData("8 9", null, "10", "2024-01-01")]
    public void A_calendar_goes_on_as_its_file_began(string periods, int? periodsPerYear, string next, string stranger)
    {
        var names = periods.Split(' ');

        var calendar = PeriodCalendar.Of(names, periodsPerYear)!;

        Assert.Equal((next, names.Length), (calendar.NameOf(names.Length), calendar.IndexOf(next)));
        Assert.Null(calendar.IndexOf(stranger));
    }

    [Fact]
    public void Uneven_periods_have_no_calendar_and_still_sort_by_time()
    {
        Assert.Null(PeriodCalendar.Of(["202451", "202452", "202501"], 52));
        string[] inOrder = ["2", "10", "202501", "2023-12-31", "2024-01-01"];
        Assert.Equal(inOrder, Enumerable.Reverse(inOrder).OrderBy(PeriodCalendar.SortKey, StringComparer.Ordinal));
    }
}
