namespace SupplyChain.Contracts.Products;

/// <summary>What one store sold in one whole period, net of returns.</summary>
/// <param name="Period">A date as <c>2024-06-03</c>, or a number without leading zeros.</param>
/// <param name="InStock">False if the shelf was empty, so that demand may have been higher.</param>
/// <param name="Withdrawn">Whether the period is unknown again, whatever the units say.</param>
public sealed record Observation(string Store, string Period, double Units, bool InStock = true, bool Withdrawn = false);

/// <summary>One line at a till. A return is negative.</summary>
/// <param name="Date">On the store's own clock.</param>
public sealed record SingleSale(string Store, DateOnly Date, double Units);
