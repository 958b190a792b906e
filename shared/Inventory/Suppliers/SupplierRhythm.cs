using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Suppliers;

/// <summary>How a supplier's products are ordered together.</summary>
/// <param name="Products">By product.</param>
public sealed record Coordination(SupplierRhythm Rhythm, IReadOnlyDictionary<string, ProductRhythm> Products);

/// <param name="Interval">
/// Levels are for a review once in this many periods. 1 is on each of the supplier's order days.
/// </param>
/// <param name="CommonCost">
/// What the supplier's orders are expected to cost a period beyond the products' surcharges.
/// </param>
public sealed record SupplierRhythm(int Interval, double CommonCost);

/// <summary>One product's part of a <see cref="Coordination"/>.</summary>
/// <param name="Buyers">By store or, as <c>warehouse</c>, for the warehouse. One that is missing has no surcharge.</param>
public sealed record ProductRhythm(int Interval, IReadOnlyDictionary<string, JointOrder> Buyers)
{
    /// <summary>The network to plan, in place of one with no rhythm or an earlier one.</summary>
    public Network ApplyTo(Network network) => network.WithTerms(Change(network));

    /// <summary>The same for a forecast's networks.</summary>
    public Forecast ApplyTo(Forecast forecast) =>
        forecast.HasNetwork ? forecast.WithTerms(Change(forecast.Network)) : forecast;

    /// <summary>Terms for a replay of this product without the others: its reviews fall on fixed days.</summary>
    public ProductTerms OnFixedDays(ProductTerms terms)
    {
        LocationTerms Fixed(LocationTerms own, string id) =>
            own.Sharing(For(id)) is var shared && shared.Reviews.IsEveryPeriod
                ? shared with { Joint = null }
                : shared with { Joint = null, OrderDays = shared.Reviews };

        var isDirect = terms.Warehouse.IsAbsent;
        return new ProductTerms(
            isDirect ? terms.Warehouse : Fixed(terms.Warehouse, "warehouse"),
            isDirect ? terms.Stores.ToDictionary(store => store.Key, store => Fixed(store.Value, store.Key)) : terms.Stores,
            terms.CostBasis,
            terms.LostSales);
    }

    /// <summary>
    /// Whether both give the same levels and orders. Shares of the bound may differ: the supplier's bound stays valid.
    /// </summary>
    public bool OrdersAlike(ProductRhythm? other) =>
        Interval == other?.Interval
            && Buyers.Keys.Union(other.Buyers.Keys).All(id => For(id).Surcharge == other.For(id).Surcharge);

    private JointOrder For(string id) => Buyers.GetValueOrDefault(id) ?? new JointOrder(Interval, 0, 0);

    private Func<LocationTerms, int, LocationTerms> Change(Network network) => (terms, location) =>
        location == 0 || !network.HasWarehouse ? terms.Sharing(For(network.IdAt(location))) : terms;
}
