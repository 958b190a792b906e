namespace SupplyChain.Inventory.Networks;

/// <summary>A network without its demand: what settings say about a product before its sales are forecast.</summary>
public sealed class ProductTerms
{
    /// <param name="stores">Each store's terms, by id.</param>
    /// <exception cref="InvalidInputException">A value is out of range; the exception names its field.</exception>
    public ProductTerms(
        LocationTerms warehouse,
        IReadOnlyDictionary<string, LocationTerms> stores,
        CostBasis costBasis = CostBasis.Local,
        bool lostSales = false)
    {
        NetworkRules.CheckWarehouse(warehouse, costBasis, "warehouse");
        foreach (var terms in stores.Values)
            NetworkRules.CheckStore(terms, warehouse, costBasis, "stores");
        NetworkRules.CheckLostSales(lostSales, costBasis);
        (Warehouse, Stores, CostBasis, LostSales) = (warehouse, stores, costBasis, lostSales);
    }

    public LocationTerms Warehouse { get; }

    public IReadOnlyDictionary<string, LocationTerms> Stores { get; }

    public CostBasis CostBasis { get; }

    public bool LostSales { get; }
}
