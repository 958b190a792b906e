using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Files.Stock;

/// <summary>One product's rows of a stock file, matched with its locations.</summary>
public sealed class ProductStock
{
    private readonly string product;
    private readonly IReadOnlyList<string> stores;
    private readonly bool hasWarehouse;
    private readonly OrderOptions options;
    private readonly ILookup<string?, StockLine> byLocation;
    private readonly List<string> strangers;

    internal ProductStock(
        string product, IReadOnlyList<string> stores, bool hasWarehouse, IEnumerable<StockLine> lines, OrderOptions options)
    {
        (this.product, this.stores, this.hasWarehouse, this.options) = (product, stores, hasWarehouse, options);
        List<string> ids = [.. stores];
        if (hasWarehouse && ids.Contains(options.Warehouse))
            throw new InvalidInputException("", $"\"{options.Warehouse}\" is one of its stores. Name the warehouse with --warehouse.");
        if (hasWarehouse)
            ids.Add(options.Warehouse);

        var locations = new IdMatcher(ids);
        byLocation = lines.ToLookup(line => line.Location.Length > 0 ? locations.Find(line.Location)
            : ids is [var only] ? only
            : throw new InvalidInputException(
                "", $"the stock file has no location column, but it is stocked in {ids.Count:N0} places."));
        strangers = [.. byLocation[null].Select(line => line.Location).Distinct()];
    }

    /// <summary>Locations that have never sold it, and so have none unless a row says otherwise.</summary>
    internal HashSet<string> Unopened { get; init; } = [];

    /// <summary>What the user should know of this product.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            if (strangers.Count > 0)
            {
                yield return $"{product}: stock at {CellText.List(strangers)} is not counted, because its plan has "
                    + "no such store.";
            }
            var empty = stores.Concat(hasWarehouse ? [options.Warehouse] : [])
                .Where(id => Unopened.Contains(id) && byLocation[id].All(line => line.OnHand is null)).ToList();
            if (empty.Count > 0)
            {
                yield return $"{product}: it is new at {CellText.List(empty)} and has no stock figure there, so it is "
                    + "taken to have none.";
            }

            if (hasWarehouse && byLocation[options.Warehouse].Any(line => line.Backorders > 0))
            {
                yield return $"{product}: backorders at the warehouse are not counted, because the stores' positions "
                    + "already show what they lack.";
            }
        }
    }

    /// <param name="dueIn">The periods from today's until a date.</param>
    /// <exception cref="InvalidInputException">
    /// The stock is incomplete, so the echelon position and all orders would be wrong.
    /// </exception>
    public NetworkStock Count(Func<DueDate, int?> dueIn) => new(
        hasWarehouse ? CountWarehouse(dueIn) : null,
        stores.ToDictionary(store => store, store => CountStore(store, dueIn)));

    /// <summary>The locations that have a figure, with null for the warehouse, and their orders' dates as given.</summary>
    /// <exception cref="InvalidInputException">A figure is out of range.</exception>
    public IEnumerable<(string? Store, int OnHand, IEnumerable<(int Units, DueDate? Due)> OpenOrders)> Listed()
    {
        bool IsListed(string location) =>
            options.MissingIsZero || byLocation[location].Any(line => line.OnHand is not null);

        if (hasWarehouse && IsListed(options.Warehouse))
            yield return Dated(null, CountWarehouse(_ => null));
        foreach (var store in stores.Where(IsListed))
            yield return Dated(store, CountStore(store, _ => null));

        (string?, int, IEnumerable<(int, DueDate?)>) Dated(string? store, LocationStock stock)
        {
            var ordered = byLocation[store ?? options.Warehouse].Where(line => line.OnOrder > 0);
            return (store, stock.OnHand, stock.OpenOrders.Zip(ordered, (order, line) => (order.Units, line.Due)));
        }
    }

    /// <summary>The same with every open order in the positions, whenever it is due.</summary>
    public Inventory.Simulation.Stock Positions()
    {
        var (warehouse, counted) = Count(_ => null);
        return new Inventory.Simulation.Stock(
            warehouse?.OnHand ?? 0,
            Units(warehouse?.OnOrder ?? 0),
            [.. stores.Select(store => Units(counted[store].OnHand + counted[store].OnOrder))]);
    }

    // A part of a unit serves no demand. The allowance keeps ten rows of 0.1 from adding up to less than 1.
    private static int Units(double amount) => Math.Abs(amount) <= Limits.Units
        ? (int)Math.Floor(amount + 1e-6)
        : throw new InvalidInputException("", $"a location has {amount:N0} units; the limit is {Limits.Units:N0}.");

    /// <summary>The running total is rounded, so that parts of units in several rows add up.</summary>
    private static LocationStock WithOpenOrders(double level, IEnumerable<StockLine> lines, Func<DueDate, int?> dueIn)
    {
        var total = level;
        List<OpenOrder> open = [];
        foreach (var line in lines.Where(line => line.OnOrder > 0))
        {
            open.Add(new OpenOrder(Units(total + line.OnOrder) - Units(total), line.Due is { } due ? dueIn(due) : null));
            total += line.OnOrder;
        }
        return new LocationStock(Units(level), open);
    }

    private LocationStock CountWarehouse(Func<DueDate, int?> dueIn)
    {
        var lines = LinesOf(options.Warehouse);
        var onHand = lines.Sum(line => line.OnHand ?? 0);
        return onHand >= 0
            ? WithOpenOrders(Units(onHand), lines, dueIn)
            : throw new InvalidInputException(
                "", $"the warehouse has {onHand} on hand. It cannot ship what it does not have, so correct the count.");
    }

    private LocationStock CountStore(string id, Func<DueDate, int?> dueIn)
    {
        var lines = LinesOf(id);
        return WithOpenOrders(lines.Sum(line => (line.OnHand ?? 0) - line.Backorders), lines, dueIn);
    }

    private List<StockLine> LinesOf(string location)
    {
        List<StockLine> lines = [.. byLocation[location]];
        if (lines.TrueForAll(line => line.OnHand is null))
        {
            // A row under another spelling is not an empty shelf, whatever the option says.
            var lookalike = byLocation.Contains(location) ? null : strangers.Find(name => IsLookalike(name, location));
            if (lookalike is not null)
                throw new InvalidInputException("", $"the stock file has \"{lookalike}\" but not \"{location}\". {Remedy(location)}");
            if (!options.MissingIsZero && !Unopened.Contains(location))
                throw new InvalidInputException("", $"the stock file does not say what \"{location}\" has on hand. Add that, or use --missing-is-zero.");
        }
        return lines;
    }

    private bool IsLookalike(string name, string location) =>
        location == options.Warehouse
            || StockByProduct.SameNumber(name, location)
            || Spelling.Bare(name) == Spelling.Bare(location);

    private string Remedy(string location) =>
        location == options.Warehouse ? "Name the warehouse with --warehouse, or give it a row." : "Spell the store as the plan does.";
}
