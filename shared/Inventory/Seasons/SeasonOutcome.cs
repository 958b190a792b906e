using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Seasons;

/// <summary>How a plan fared over many simulated seasons.</summary>
/// <param name="Profit">The mean profit, net of both orders.</param>
/// <param name="ChanceOfLoss">The share of seasons that lost money.</param>
/// <param name="FillRate">The share of each product's demand that was served. Standard customers who got a premium unit count as served.</param>
/// <param name="UnitsSubstituted">The mean number of premium units sold to standard customers.</param>
/// <param name="UnitsLeftOver">The mean number of units salvaged.</param>
public sealed record SeasonOutcome(
    int Runs, Estimate Profit, ProfitRange ProfitRange, double ChanceOfLoss, ProductPair FillRate, double UnitsSubstituted, ProductPair UnitsLeftOver);
