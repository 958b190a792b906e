using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>The best (s,S) pair for one location, and the long-run cost a period below which no policy can go there.</summary>
public readonly record struct LocationOptimum(Levels Levels, double Cost);
