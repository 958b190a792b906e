namespace SupplyChain.Inventory.Seasons;

/// <summary>A second order that buys and returns only whole units, with the stock that it leaves and its expected profit.</summary>
public sealed record WholeUnitOrder(ProductPair Buy, ProductPair Return, ProductPair FinalQuantity, double ExpectedProfit);
