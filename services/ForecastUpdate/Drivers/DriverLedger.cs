using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Files.Drivers;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.Drivers;

/// <summary>The one value that stands for each driver, store and span. Of two, uploaded or sent, the later stands.</summary>
internal static class DriverLedger
{
    /// <param name="product">Null for the drivers of all products.</param>
    public static DriverTable Of(string? product, IEnumerable<DriversChunk> uploads, IEnumerable<ReportedDriver> reports)
    {
        var uploaded = uploads.Select(chunk => (chunk.ReceivedAt, Values: ValuesOf(chunk.Table)));
        var reported = reports.Select(report => (report.ReceivedAt, Values: (IEnumerable<DriverValue>)[report.Given]));
        return Standing(product, uploaded.Concat(reported).OrderBy(each => each.ReceivedAt).SelectMany(each => each.Values));
    }

    /// <summary>The columns of a product's sales files.</summary>
    /// <param name="parts">Oldest first.</param>
    public static DriverTable Of(string product, IEnumerable<UploadedPart> parts) => Standing(
        product,
        from drivers in parts.Select(part => part.Drivers).OfType<DriverPaths>()
        from path in drivers.Paths
        from cell in path.Values.Zip(drivers.Periods)
        where cell.First is not null
        select new DriverValue(path.Name, path.Store, cell.Second, cell.First));

    private static IEnumerable<DriverValue> ValuesOf(DriverTable table) =>
        from row in table.Rows
        from cell in row.Values.Zip(table.Columns)
        where cell.First is not null
        select new DriverValue(cell.Second.Name, row.Store, row.Period, cell.First) { Until = row.Until };

    /// <summary>A driver keeps its first spelling. Those past the most that a table has are not used.</summary>
    /// <param name="values">Oldest first.</param>
    private static DriverTable Standing(string? product, IEnumerable<DriverValue> values)
    {
        var byDriver = values.GroupBy(given => DriverColumn.KeyOf(given.Driver))
            .Select(same => (Column: ColumnOf(same.Key, same.First().Driver), Values: Latest(same)))
            .Where(driver => driver.Values.Count > 0)
            .Take(DriverTable.MostColumns)
            .ToList();
        var rows = new OrderedDictionary<(string? Store, string Period, string? Until), double?[]>();
        foreach (var (column, driver) in byDriver.Index())
        {
            foreach (var given in driver.Values)
            {
                rows.TryAdd(PlaceOf(given), new double?[byDriver.Count]);
                rows[PlaceOf(given)][column] = given.Value;
            }
        }

        // The values of one period are averaged, and that sum must not depend on the order of arrival.
        var ordered = rows
            .Select(row => new DriverRow(product, row.Key.Store, row.Key.Period, row.Value) { Until = row.Key.Until })
            .OrderBy(row => row.Period, StringComparer.Ordinal)
            .ThenBy(row => row.Until, StringComparer.Ordinal);
        return new DriverTable(byDriver.ConvertAll(driver => driver.Column), [.. ordered]);
    }

    private static List<DriverValue> Latest(IEnumerable<DriverValue> values) =>
        [.. values.Reverse().DistinctBy(PlaceOf).Where(given => given.Value is not null)];

    private static (string?, string, string?) PlaceOf(DriverValue given) => (given.Store, given.Period, given.Until);

    private static DriverColumn ColumnOf(string key, string name) =>
        key == DriverTable.Price ? new(key, DriverKind.Price) : new(name, DriverKind.Number);
}
