using SupplyChain.Files.Sales.Periods;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>
/// Lays a <see cref="DriverTable"/> on a history's periods. Products share the arrays of the rows that are for all of them.
/// Use it on one thread.
/// </summary>
/// <param name="calendar">Its products do not matter. A row whose period is not of its kind is passed over.</param>
public sealed class DriverCalendar(DriverTable table, SalesHistory calendar)
{
    private readonly ILookup<(string? Product, string? Store), DriverRow> rows =
        table.Rows.ToLookup(row => (row.Product, row.Store));

    private readonly Dictionary<(string? Store, int Column), double[]?> forAllProducts = [];
    private readonly PeriodPlaces places = new(calendar);

    /// <summary>The history with the table's drivers on each of its products.</summary>
    public static SalesHistory Apply(DriverTable table, SalesHistory history)
    {
        var drivers = new DriverCalendar(table, history);
        var products = history.Products.Select(product => product with { Drivers = drivers.For(product) });
        return history with { Products = [.. products] };
    }

    /// <summary>
    /// A product's drivers. For each driver and period the most specific row holds: that for the product in the store, for
    /// the product, for the store, for all. After them all come the drivers that the product has already, from its sales.
    /// </summary>
    public IReadOnlyList<DriverSeries> For(ProductSales product)
    {
        var earlier = product.Drivers.ToDictionary(series => (DriverColumn.KeyOf(series.Name), series.Store));
        List<DriverSeries> all = [];
        foreach (var (index, column) in table.Columns.Index())
        {
            double[]? Earlier(string? store) =>
                earlier.Remove((column.Key, store), out var series) ? series.Values.ToArray() : null;
            void Add(string? store, double[]? values)
            {
                if (values is not null)
                    all.Add(new DriverSeries(column.Name, column.Kind, store, values));
            }

            var ofProduct = Values(product.Id, null, index);
            var general = Over(ofProduct, ForAllProducts(null, index));
            Add(null, Over(general, Earlier(null)));
            foreach (var store in product.Stores.Select(store => store.Id))
            {
                var ofStore = Over(Values(product.Id, store, index), Without(ForAllProducts(store, index), ofProduct));
                Add(store, Over(ofStore, Without(Earlier(store), general)));
            }
        }

        return [.. all, .. product.Drivers.Intersect(earlier.Values)];
    }

    private static double At(double[] values, int period) => period < values.Length ? values[period] : double.NaN;

    private static double[]? Over(double[]? first, double[]? second) => first is null || second is null
        ? first ?? second
        : [.. Enumerable.Range(0, Math.Max(first.Length, second.Length))
            .Select(period => double.IsNaN(At(first, period)) ? At(second, period) : first[period])];

    /// <summary>A store's series goes before that for all stores, so it must be silent where it is to yield.</summary>
    private static double[]? Without(double[]? values, double[]? stronger) => values is null || stronger is null
        ? values
        : [.. values.Select((value, period) => double.IsNaN(At(stronger, period)) ? value : double.NaN)];

    private double[]? ForAllProducts(string? store, int column) =>
        forAllProducts.TryGetValue((store, column), out var values)
            ? values
            : forAllProducts[(store, column)] = Values(null, store, column);

    /// <summary>
    /// A row counts in full in each period that it touches. Of several, those that span the fewest periods hold, and are
    /// averaged. Null if no row has a value.
    /// </summary>
    private double[]? Values(string? product, string? store, int column)
    {
        var limit = calendar.Periods.Count + DriverTable.MostPeriodsAhead;
        List<(int First, int Last, double Value)> spans = [];
        foreach (var row in rows[(product, store)])
        {
            if (row.Values[column] is { } value
                && places.Of(row.Period) is { } first && first < limit
                && places.Of(row.Until ?? row.Period) is { } last and >= 0)
            {
                spans.Add((first, last, value));
            }
        }

        if (spans.Count == 0)
            return null;
        var length = Math.Min(limit - 1, spans.Max(span => span.Last)) + 1;
        var periods = new (double Sum, int Count, int Width)[length];
        foreach (var (first, last, value) in spans.OrderBy(span => span.Last - span.First))
        {
            for (var period = Math.Max(first, 0); period <= Math.Min(last, length - 1); period++)
            {
                var (sum, count, width) = periods[period];
                if (count == 0 || width == last - first)
                    periods[period] = (sum + value, count + 1, last - first);
            }
        }

        return [.. periods.Select(period => period.Count == 0 ? double.NaN : period.Sum / period.Count)];
    }
}
