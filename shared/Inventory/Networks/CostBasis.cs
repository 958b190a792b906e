namespace SupplyChain.Inventory.Networks;

/// <summary>What a network's holding and backorder costs are charged on.</summary>
public enum CostBasis
{
    /// <summary>Each location pays for the stock that it holds; the warehouse also for what is on its way to a store.</summary>
    Local,

    /// <summary>The warehouse pays on all stock and backorders in the network, and each store pays its own cost on top.</summary>
    Echelon,
}
