using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>What the locations' dynamic programs do in one period, in their own lots.</summary>
/// <param name="Levels">The warehouse's pair, then each store's. Null where the location does not order.</param>
/// <param name="Shortage">Null where no penalty is induced.</param>
internal sealed record RelaxedPeriod(Levels?[] Levels, Shortage? Shortage);

/// <summary>How the warehouse's problem passes a shortage on to the stores.</summary>
/// <param name="Shares">Each store's φ: its induced penalty, less the price of its position.</param>
/// <param name="Price">What a unit is worth in a deep shortage.</param>
internal sealed record Shortage(Allocation Allocation, CostCurve[] Shares, double Price);

/// <summary>The relaxation's solution at one price for each period.</summary>
/// <param name="Cost">Over the whole horizon, without unit costs. Minus infinity at prices under which the warehouse gains from endless stock.</param>
internal sealed record RelaxedPath(double Cost, double[] Prices, RelaxedPeriod[] Periods);
