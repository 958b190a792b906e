namespace SupplyChain.Inventory.Forecasting;

/// <summary>A product's drivers in its open stores: those that were given, and Easter where its sales follow that.</summary>
internal sealed class ProductDrivers
{
    public ProductDrivers(ProductDemand demand, SalesCalendar calendar, ForecastOptions options)
    {
        Demand = demand;
        string[] stores = [.. demand.Open.Select(store => store.Id)];
        Given = DriverDepartures.Of(demand.Product.Drivers, stores, calendar, options);
        OwnTerms = [.. DriverTerm.Of(Given, calendar, options), .. Easter.TermsFor(demand, calendar, options)];

        var weight = demand.Stores.Sum(store => store.Where(units => units > 0).Sum()) / demand.Periods;
        if (Given.FirstOrDefault(column => column.Kind == DriverKind.Price) is { } price)
            Discounts = new GroupDiscounts(demand.Product.Inputs.Group, Math.Max(weight, 1e-6), price.Mean());
    }

    public ProductDemand Demand { get; }

    public IReadOnlyList<DriverDepartures> Given { get; }

    /// <summary>All but its rivals'.</summary>
    public IReadOnlyList<DriverTerm> OwnTerms { get; }

    /// <summary>Of this product alone. Null if it has no price.</summary>
    public GroupDiscounts? Discounts { get; }
}
