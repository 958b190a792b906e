using SupplyChain.Gateway.Lists;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>One store's figures over its products. Those of stock are null until one of them has stock figures.</summary>
internal sealed class StoreTotals(string store)
{
    private double weeklyDemand;

    public string Store => store;

    /// <summary>How many are planned here.</summary>
    public int Products { get; private set; }

    /// <summary>How many have been ended here, and go on elsewhere.</summary>
    public int Ended { get; private set; }

    public bool Closed => Products == 0 && Ended > 0;

    public double? Units { get; private set; }

    public double? Value { get; private set; }

    /// <summary>In weeks.</summary>
    public double? Cover => Gateway.Lists.Cover.InWeeks(Units, weeklyDemand);

    /// <summary>The units that it gets today, as accepted or else as proposed.</summary>
    public double? Order { get; private set; }

    public int Alerts { get; private set; }

    /// <summary>By store.</summary>
    public static Dictionary<string, StoreTotals> Of(ProductSnapshot products)
    {
        var stores = new Dictionary<string, StoreTotals>();
        foreach (var product in products.Live)
        {
            foreach (var store in product.Stores)
                TotalsOf(store).Count(product);
            foreach (var line in product.Stock?.Lines ?? [])
            {
                if (!line.IsWarehouse)
                    stores.GetValueOrDefault(line.Location)?.Add(line, product.PeriodsPerWeek);
            }
        }
        foreach (var alert in products.Alerts())
        {
            if (alert.Store is not null && stores.TryGetValue(alert.Store, out var totals))
                totals.Alerts++;
        }
        return stores;

        StoreTotals TotalsOf(string store) => stores.GetValueOrDefault(store) ?? (stores[store] = new StoreTotals(store));
    }

    private void Count(IndexedProduct product)
    {
        if (product.EndedStores.Contains(store))
            Ended++;
        else
            Products++;
    }

    private void Add(IndexedLine line, double periodsPerWeek)
    {
        var onHand = Math.Max(0, line.OnHand);
        Units = Units.Plus(onHand);
        Value = Value.Plus(line.ValueOf(onHand));
        Order = Order.Plus(line.Units);
        weeklyDemand += line.Demand * periodsPerWeek;
    }
}
