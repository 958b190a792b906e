using SupplyChain.Contracts.History;
using SupplyChain.Files.Sales;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>
/// The one figure that stands for each store and period of a product. Of two totals, uploaded or sent, the later stands.
/// Single sales add up where there is no total.
/// </summary>
internal sealed class SalesLedger
{
    private readonly Dictionary<string, int> places;
    private readonly Dictionary<string, Column> stores = [];

    /// <param name="periodOf">The period in which a day lies; null if there is none.</param>
    public SalesLedger(SalesFacts facts, Func<DateOnly, string?> periodOf)
    {
        var days = facts.Days.Select(day => (Period: periodOf(day.Date), day.Units))
            .Where(day => day.Period is not null)
            .ToList();
        places = facts.Uploads.SelectMany(part => part.Sales.Periods)
            .Concat(facts.Totals.Select(totals => totals.Period))
            .Concat(days.Select(day => day.Period!))
            .Distinct()
            .Index()
            // A whole assortment's ledgers are in memory together, and have the same few names.
            .ToDictionary(period => string.Intern(period.Item), period => period.Index);

        var uploadedAt = new Dictionary<(string Store, string Period), DateTimeOffset>();
        var corrected = facts.Totals.Select(totals => totals.Period).ToHashSet();
        foreach (var part in facts.Uploads)
            Enter(part, corrected, uploadedAt);
        foreach (var totals in facts.Totals)
        {
            bool IsLater(ReportedSale sale) => sale.ReceivedAt >= uploadedAt.GetValueOrDefault((sale.Store, totals.Period));

            foreach (var sale in totals.Stores.Where(IsLater))
                ColumnOf(sale.Store).Set(places[totals.Period], sale.Withdrawn ? null : sale.Units, !sale.InStock);
        }
        foreach (var period in days.GroupBy(day => day.Period!))
        {
            foreach (var store in period.SelectMany(day => day.Units).GroupBy(sale => sale.Key, sale => sale.Value))
                ColumnOf(store.Key).SetSingleSales(places[period.Key], (double)store.Sum());
        }
    }

    [Flags]
    private enum Marks : byte
    {
        None = 0,

        /// <summary>There is a figure, or word that there is none.</summary>
        Stated = 1,
        OutOfStock = 2,
        SingleSales = 4,

        /// <summary>An upload's series ends here without a figure, as that of a closed store does.</summary>
        EndsUnknown = 8,
    }

    public IEnumerable<string> Stores => stores.Keys.OrderNaturally(store => store);

    /// <summary>Every period that has been named, in no order.</summary>
    public IEnumerable<string> Periods => places.Keys;

    /// <summary>The known figures of a period.</summary>
    public IEnumerable<(string Store, double Units)> FiguresOf(string period) => places.TryGetValue(period, out var place)
        ? stores.Select(store => (store.Key, Units: store.Value.Units[place])).Where(figure => !double.IsNaN(figure.Units))
        : [];

    /// <summary>A store's sales in these periods. From its first single sale on, a period without one had none.</summary>
    /// <param name="missingIsZero">Whether that also holds for every other period that nothing is said of.</param>
    public StoreSales SalesOf(string store, IReadOnlyList<string> periods, bool missingIsZero)
    {
        var column = stores.GetValueOrDefault(store);
        var (units, outOfStock) = (new double[periods.Count], new bool[periods.Count]);
        var missing = missingIsZero && column is not null ? 0 : double.NaN;
        var isClosed = false;
        foreach (var (index, period) in periods.Index())
        {
            var marks = column is not null && places.TryGetValue(period, out var place) ? column.Marks[place] : Marks.None;
            if (marks == Marks.None)
            {
                units[index] = isClosed ? double.NaN : missing;
                continue;
            }
            (units[index], outOfStock[index]) = (column!.Units[places[period]], marks.HasFlag(Marks.OutOfStock));
            isClosed = marks.HasFlag(Marks.EndsUnknown);
            missing = marks.HasFlag(Marks.SingleSales) ? 0 : missing;
        }
        return new StoreSales(store, units, outOfStock);
    }

    private void Enter(
        UploadedPart part, HashSet<string> corrected, Dictionary<(string, string), DateTimeOffset> uploadedAt)
    {
        var periods = part.Sales.Periods;
        foreach (var series in part.Sales.Stores)
        {
            var (column, outOfStock) = (ColumnOf(series.Id), series.OutOfStock.ToHashSet());
            foreach (var (index, units) in series.Units.Index().Where(figure => part.Replaces || figure.Item is not null))
            {
                column.Set(places[periods[index]], units, outOfStock.Contains(index));
                if (units is not null && corrected.Contains(periods[index]))
                    uploadedAt[(series.Id, periods[index])] = part.ReceivedAt;
            }
            if (part.Replaces && series.Units is [.., null])
                column.Marks[places[periods[^1]]] |= Marks.EndsUnknown;
        }
    }

    private Column ColumnOf(string store) =>
        stores.TryGetValue(store, out var column) ? column : stores[store] = new Column(places.Count);

    private sealed class Column(int periods)
    {
        public double[] Units { get; } = [.. Enumerable.Repeat(double.NaN, periods)];

        public Marks[] Marks { get; } = new Marks[periods];

        public void Set(int place, double? units, bool outOfStock) => (Units[place], Marks[place]) =
            (units ?? double.NaN, SalesLedger.Marks.Stated | (outOfStock ? SalesLedger.Marks.OutOfStock : 0));

        public void SetSingleSales(int place, double units)
        {
            if (Marks[place] == SalesLedger.Marks.None)
                Set(place, units, outOfStock: false);
            Marks[place] |= SalesLedger.Marks.SingleSales;
        }
    }
}
