namespace SupplyChain.Inventory.Horizons;

/// <summary>Units that are on their way when a horizon starts.</summary>
/// <param name="Location">0 is the warehouse.</param>
/// <param name="Period">The first in which they can be used, from 0.</param>
/// <param name="CountsFrom">
/// The first period in which they are part of the position. Until then a new order would arrive before them, so they
/// are no reason to do without it.
/// </param>
internal readonly record struct Arrival(int Location, int Units, int Period, int CountsFrom);
