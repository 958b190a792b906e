namespace SupplyChain.Inventory.Seasons;

/// <summary>The best order for a buyer who cannot order again, and its expected profit.</summary>
public sealed record SingleOrder(ProductPair Order, double ExpectedProfit);
