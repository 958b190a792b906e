using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.Drivers;

/// <summary>All that is known of the drivers of one product, or of those for all, as it was reported.</summary>
/// <param name="Uploads">Those in force, oldest first.</param>
internal sealed record DriverFacts(IReadOnlyList<UploadedDrivers> Uploads, IReadOnlyList<ReportedDriver> Reports)
{
    public static DriverFacts None { get; } = new([], []);

    /// <summary>The one value for each driver, store and date. Of two, uploaded or sent, the later stands.</summary>
    public IEnumerable<DriverValue> Standing()
    {
        var uploaded =
            from part in Uploads
            from column in part.Drivers.Paths
            from cell in column.Values.Zip(part.Drivers.Periods)
            where cell.First is not null
            select (Given: new DriverValue(column.Name, column.Store, cell.Second, cell.First), part.ReceivedAt);
        return uploaded.Concat(Reports.Select(report => (report.Given, report.ReceivedAt)))
            .OrderByDescending(each => each.ReceivedAt)
            .Select(each => each.Given)
            .DistinctBy(given => (given.Driver, given.Store, given.Period))
            .Where(given => given.Value is not null);
    }

    /// <summary>A product's drivers on a history's calendar. Its own values go before those for all products.</summary>
    public IReadOnlyList<DriverSeries> On(SalesHistory history, DriverFacts shared, IReadOnlySet<string> stores) =>
    [
        .. Standing().Concat(shared.Standing())
            .Where(given => given.Store is null || stores.Contains(given.Store))
            .GroupBy(given => (given.Driver, given.Store))
            .Select(same =>
            {
                var placed = same.Select(given => (Index: history.IndexOf(given.Period) ?? -1, given.Value)).Where(each => each.Index >= 0).DistinctBy(each => each.Index).ToDictionary();
                var values = Enumerable.Range(0, placed.Keys.DefaultIfEmpty(-1).Max() + 1).Select(index => placed.GetValueOrDefault(index) ?? double.NaN).ToArray();
                return new DriverSeries(same.Key.Driver, same.Key.Driver == "price" ? DriverKind.Price : DriverKind.Number, same.Key.Store, values);
            }),
    ];
}
