using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>
/// A <see cref="NetworkStock"/> by location, checked, and with a period for every open order. Location 0 is the
/// warehouse.
/// </summary>
internal sealed record DatedStock(IReadOnlyList<int> OnHand, IReadOnlyList<Arrival> Arrivals, long Today)
{
    public OpeningStock Opening => new(OnHand[0], [.. OnHand.Skip(1)]);

    /// <exception cref="InvalidInputException">A location is missing, or a figure is out of range.</exception>
    public static DatedStock Of(NetworkStock stock, Network network)
    {
        Require.That(stock.Warehouse is not null || !network.HasWarehouse, "warehouse", "has no stock figure.");
        Require.That(
            stock.Warehouse is null || network.HasWarehouse,
            "warehouse",
            "has a stock figure, but the network has no warehouse.");
        List<int> onHand = [];
        List<Arrival> arrivals = [];
        Add("warehouse", stock.Warehouse ?? new LocationStock(0, []), least: 0);
        foreach (var store in network.Stores)
        {
            var place = $"store \"{store.Id}\"";
            Add(
                place,
                stock.Stores.GetValueOrDefault(store.Id)
                    ?? throw new InvalidInputException(place, "has no stock figure."),
                -Limits.Units);
        }

        var units = onHand.Sum(each => Math.Abs((long)each)) + arrivals.Sum(arrival => (long)arrival.Units);
        Require.That(units <= Limits.Units, "", $"the stock adds up to more than {Limits.Units:N0} units.");
        return new DatedStock(onHand, arrivals, stock.Today);

        void Add(string place, LocationStock counted, int least)
        {
            var location = onHand.Count;
            var level = Require.InRange(counted.OnHand, least, Limits.Units, $"{place}: onHand");
            // Customers who leave are owed nothing.
            onHand.Add(network.LostSales ? Math.Max(0, level) : level);
            var terms = network.TermsAt(location);
            foreach (var order in counted.OpenOrders.Where(order => order.Units != 0))
            {
                var period = order.DueIn switch
                {
                    >= 0 and var due => due,
                    < 0 when terms.HasRandomLeadTime => 1,
                    _ => Math.Max(terms.LeadTime - 1, location == 0 ? 1 : 0),
                };
                var isUndated = order.DueIn is not >= 0;
                arrivals.Add(new Arrival(
                    location,
                    Require.InRange(order.Units, 0, Limits.Units, $"{place}: an open order"),
                    period,
                    CountsFrom: isUndated ? 0 : Math.Max(0, period - terms.LeadTime)));
            }
        }
    }

    /// <summary>What today's levels are compared with.</summary>
    public Stock Positions()
    {
        int[] positions = [.. OnHand];
        var warehouseOnOrder = 0;
        foreach (var arrival in Arrivals.Where(arrival => arrival.CountsFrom == 0))
        {
            if (arrival is { Location: 0, Period: > 0 })
                warehouseOnOrder += arrival.Units;
            else
                positions[arrival.Location] += arrival.Units;
        }
        return new Stock(positions[0], warehouseOnOrder, positions[1..]);
    }

    /// <summary>One store's part, as the stock of a network of that store alone.</summary>
    public DatedStock OfStore(int store) => new(
        [0, OnHand[store + 1]],
        [.. Arrivals.Where(arrival => arrival.Location == store + 1).Select(arrival => arrival with { Location = 1 })],
        Today);
}
