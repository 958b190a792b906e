using SupplyChain.Files.Drivers;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Averages the columns that <c>salesDrivers</c> names by series and period, weighted by the units of each row.
/// </summary>
internal sealed class DriverTally
{
    private const string Setting = "salesDrivers";

    /// <summary>A row that sold nothing counts only where no other has a value.</summary>
    private const double LeastWeight = 1e-9;

    private readonly SalesFileOptions options;
    private readonly TableLayout firstLayout;
    private readonly List<(DriverColumn Driver, List<string> Headers)> drivers;
    private readonly Dictionary<TableLayout, ColumnSample[][]> columns = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int Series, int Driver), (double Sum, double Weight)[]> sums = [];
    private readonly DecimalMarkEvidence evidence = new();
    private DecimalMark? settled;
    private (long Count, InvalidInputException? First) noPrices;

    public DriverTally(IReadOnlyList<TableLayout> layouts, SalesFileOptions options)
    {
        (this.options, firstLayout) = (options, layouts[0]);
        var headers = (options.SalesDrivers ?? []).Select(name => Column(firstLayout, name).Name).Distinct();
        drivers = [.. headers.OrderBy(DriverNames.PriceIn).GroupBy(DriverOf, (driver, same) => (driver, same.ToList()))];
        foreach (var layout in layouts)
            columns[layout] = [.. drivers.Select(driver => driver.Headers.Select(name => Column(layout, name)).ToArray())];
    }

    public IEnumerable<ReadingNote> Notes
    {
        get
        {
            var named = string.Join(", ", drivers.Select(each =>
                CellText.List(each.Headers) + (each.Driver.Kind == DriverKind.Price ? " as the selling price" : "")));
            if (drivers.Count > 0)
                yield return new($"Drivers: {named}. Rows of one period are averaged by their units.", Setting);
            if (noPrices.First is { } first)
                yield return new(DriverColumns.NoPrice(first, noPrices.Count), Setting, IsWarning: true);
        }
    }

    /// <summary>A price is never used unasked, because it is often worked out from the sales themselves.</summary>
    public static ReadingNote? Offer(TableLayout layout, SalesFileOptions options)
    {
        var price = layout.Unused.FirstOrDefault(
            column => DriverNames.PriceIn(column.Header) is not null && column.Values.Distinct().Count() > 1);
        if (price is null || options.SalesDrivers is not null || layout.Kind != SalesLayout.Rows)
            return null;
        var advice = $"set \"{Setting}\": {CellText.Json([price.Name])} in the settings";
        return new($"To forecast with the prices in {CellText.Quote(price.Name)}, {advice}.", Setting);
    }

    /// <summary>In the first pass, learns the decimal mark of these columns.</summary>
    public void Survey(SalesCell cell)
    {
        for (var driver = 0; driver < drivers.Count; driver++)
        {
            foreach (var column in columns[cell.Layout][driver])
                evidence.Add(NumberIn(cell, column), cell.Row[column.Index], cell.Row, static row => row.Place);
        }
    }

    public void Add(SalesCell cell, SalesCalendar calendar, double units)
    {
        var period = drivers.Count == 0 ? -1 : calendar.PeriodOfLabel(cell.Label);
        if (period < 0 || period >= calendar.Names.Length + DriverTable.MostPeriodsAhead)
            return;
        for (var driver = 0; driver < drivers.Count; driver++)
        {
            if (ValueIn(cell, driver) is not { } value)
                continue;
            var periods = sums.GetValueOrDefault((cell.Series, driver));
            if (periods is null || period >= periods.Length)
            {
                Array.Resize(ref periods, Math.Max(period + 1, calendar.Names.Length));
                sums[(cell.Series, driver)] = periods;
            }

            var weight = units > 0 ? units : LeastWeight;
            periods[period] = (periods[period].Sum + weight * value, periods[period].Weight + weight);
        }
    }

    /// <summary>A series' drivers, from a first period on.</summary>
    public IEnumerable<DriverSeries> Of(int series, string store, int firstPeriod) =>
        from each in drivers.Index()
        where sums.ContainsKey((series, each.Index))
        let means = sums[(series, each.Index)].Skip(firstPeriod).Select(period => Math.Round(period.Sum / period.Weight, 6))
        select new DriverSeries(each.Item.Driver.Name, each.Item.Driver.Kind, store, means.ToArray());

    private static DriverColumn DriverOf(string header) =>
        DriverNames.PriceIn(header) is null ? new(header, DriverKind.Number) : new(DriverTable.Price, DriverKind.Price);

    private static CellNumber NumberIn(SalesCell cell, ColumnSample column) =>
        CellNumber.ParseAmount(cell.Row[column.Index], cell.Row.IsNumber(column.Index));

    private static ColumnSample Column(TableLayout layout, string name)
    {
        var column = layout.Sample.Column(name, Setting);
        var cause = layout.Kind == SalesLayout.ColumnPerPeriod
            ? "cannot change with time, as the periods are columns. Give the drivers a file of their own."
            : layout.Unused.Contains(column) ? null
            : $"is read as part of the sales, so it is no driver. Remove it from \"{Setting}\".";
        return cause is null
            ? column
            : throw new InvalidInputException(layout.Sample.HeaderPlace, $"{CellText.Quote(name)} {cause}");
    }

    /// <summary>That of the first of the driver's columns that has one.</summary>
    private double? ValueIn(SalesCell cell, int driver)
    {
        foreach (var column in columns[cell.Layout][driver])
        {
            if (CellNumber.IsBlank(cell.Row[column.Index]))
                continue;
            var value = DriverColumns.Mark(cell.Row[column.Index]) ?? Number(cell, column);
            if (value > 0 || drivers[driver].Driver.Kind != DriverKind.Price)
                return value;
            noPrices = (noPrices.Count + 1, noPrices.First ?? cell.Fault(column, "is not a price."));
        }

        return null;
    }

    private double Number(SalesCell cell, ColumnSample column)
    {
        var number = NumberIn(cell, column);
        if (number.IsAmbiguous)
            settled ??= options.DecimalMark ?? evidence.Settle(firstLayout.Sample.File is TextTable { Separator: ',' }, []);
        var value = number.Value(number.IsAmbiguous ? settled : options.DecimalMark);
        return Math.Abs(value) <= SalesLimits.Quantity
            ? value / (cell.Row[column.Index] is [.., '%'] ? 100 : 1)
            : throw cell.Fault(
                column,
                $"is neither a number nor yes or no, as \"{Setting}\" needs. Correct it, or put names into a drivers "
                + "file.");
    }
}
