namespace SupplyChain.Contracts.Products;

/// <summary>What one store sold in one whole period, net of returns.</summary>
/// <param name="Period">A date as <c>2024-06-03</c>, or a number without leading zeros.</param>
/// <param name="InStock">False if the shelf was empty, so that demand may have been higher.</param>
public sealed record Observation(string Store, string Period, double Units, bool InStock = true);
