using MathNet.Numerics.Distributions;

namespace SupplyChain.Cli.Serve;

/// <summary>
/// What happens in the demo's chain, generated from a fixed seed: customers buy from the shelves, and orders arrive after
/// their lead time. A few things go wrong, so that something needs attention.
/// </summary>
internal sealed class DemoChain
{
    public const int HistoryWeeks = 78;

    private const int Seed = 15, WeeksInYear = 52, OverdueWeeks = 4, DeliveredWeeks = 4;
    private const string Overstocked = "glass-teapot", Scarce = "breakfast-tea", Late = "matcha";

    private static readonly DateOnly FirstWeek = new(2022, 7, 4);
    private static readonly (string Product, string Store) Delisted = ("chai-blend", "Station");
    private static readonly (string Product, string Store) BulkSale = ("travel-mug", "University");
    private static readonly (string Product, string Store) Uncounted = ("tea-strainer", "Old Town");

    private readonly Random random = new(Seed);
    private readonly Dictionary<(string Product, string Location), Shelf> shelves = [];

    /// <param name="week">The week to start in, counted from the first of the history.</param>
    public DemoChain(int week)
    {
        Week = week;
        foreach (var product in DemoRange.Products)
        {
            var plenty = product.Id switch { Overstocked => 9, Scarce => 0.4, _ => 1 };
            int Stock(double size, double weeks) => (int)Math.Ceiling(plenty * product.WeeklySales * size * weeks);
            foreach (var (store, size) in DemoRange.Stores)
                shelves[(product.Id, store)] = new Shelf { OnHand = Stock(size, 1.8 + 3 * random.NextDouble()) };
            var delivered = product.Supplier == DemoRange.JustDelivered ? DeliveredWeeks : 0;
            var cover = product.Supplier.LeadTime - 1 + delivered + 2.5 * random.NextDouble();
            var inWarehouse = Stock(DemoRange.Stores.Sum(store => store.Size), cover);
            shelves[(product.Id, DemoRange.Warehouse)] = new Shelf { OnHand = inWarehouse };
        }
        shelves[(Late, DemoRange.Warehouse)].Coming.Add(new Delivery(36, week - 2, week + OverdueWeeks));
    }

    /// <summary>The week that has just begun.</summary>
    public int Week { get; private set; }

    /// <summary>Early on its Monday.</summary>
    public DateTimeOffset CountedAt => new(FirstWeek.AddDays(7 * Week), new TimeOnly(6, 0), TimeSpan.Zero);

    public static string NameOf(int week) => $"{FirstWeek.AddDays(7 * week):yyyy-MM-dd}";

    public IEnumerable<(string Product, string Store, int Week, int Units)> History() =>
        from product in DemoRange.Products
        from store in DemoRange.Stores
        from week in Enumerable.Range(0, HistoryWeeks)
        select (product.Id, store.Id, week, Demand(product, store, week));

    /// <summary>The first count misses one shelf, so that one product's orders are withheld.</summary>
    public IEnumerable<(string Location, Shelf Shelf)> Count(string product) =>
        from shelf in shelves
        where shelf.Key.Product == product && (Week > HistoryWeeks || shelf.Key != Uncounted)
        select (shelf.Key.Location, shelf.Value);

    public void Order(DemoProduct product, string location, int units)
    {
        var (due, delay) = (Week + product.Supplier.LeadTime, product.Supplier.WeeksLate(Week));
        if (location != DemoRange.Warehouse)
        {
            var warehouse = shelves[(product.Id, DemoRange.Warehouse)];
            (units, due, delay) = (Math.Min(units, warehouse.OnHand), Week + DemoRange.StoreLeadTime, 0);
            warehouse.OnHand -= units;
        }
        if (units > 0 && shelves.TryGetValue((product.Id, location), out var shelf))
            shelf.Coming.Add(new Delivery(units, due, due + delay));
    }

    /// <summary>Serves the week's customers, and unloads what arrives for the next week.</summary>
    public List<Sale> EndWeek()
    {
        List<Sale> sales = [];
        foreach (var product in DemoRange.Products)
        {
            foreach (var store in DemoRange.Stores)
            {
                var (shelf, demand) = (shelves[(product.Id, store.Id)], Demand(product, store, Week));
                sales.Add(new Sale(product.Id, store.Id, Math.Min(demand, shelf.OnHand), InStock: demand <= shelf.OnHand));
                shelf.OnHand -= sales[^1].Units;
            }
        }

        Week++;
        foreach (var shelf in shelves.Values)
        {
            shelf.OnHand += shelf.Coming.Where(delivery => delivery.Arrives <= Week).Sum(delivery => delivery.Units);
            shelf.Coming.RemoveAll(delivery => delivery.Arrives <= Week);
        }
        return sales;
    }

    private int Demand(DemoProduct product, (string Id, double Size) store, int week)
    {
        if ((product.Id, store.Id) == Delisted && week >= HistoryWeeks - 8)
            return 0;
        if ((product.Id, store.Id) == BulkSale && week == HistoryWeeks - 1)
            return 60;

        // The history starts in July, and tea sells best in January.
        var season = product.Group == "Tea" ? 1 - 0.2 * Math.Cos(2 * Math.PI * week / WeeksInYear) : 1;
        var mean = product.WeeklySales * store.Size * season * DemoPromotions.Lift(product.Id, store.Id, week);
        return Poisson.Sample(random, mean * Gamma.Sample(random, 30, 30));
    }

    internal sealed record Sale(string Product, string Store, int Units, bool InStock);

    /// <param name="Due">The week that was promised.</param>
    internal sealed record Delivery(int Units, int Due, int Arrives);

    internal sealed class Shelf
    {
        public int OnHand { get; set; }

        public List<Delivery> Coming { get; } = [];
    }
}
