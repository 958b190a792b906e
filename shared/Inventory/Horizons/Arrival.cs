using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Horizons;

/// <summary>Units that are on their way when a horizon starts.</summary>
/// <param name="Location">0 is the warehouse.</param>
/// <param name="Period">The first in which they can be used, from 0.</param>
/// <param name="CountsFrom">
/// The first period in which they are part of the position. Until then a new order would arrive before them, so they
/// are no reason to do without it.
/// </param>
internal readonly record struct Arrival(int Location, int Units, int Period, int CountsFrom)
{
    /// <summary>The most periods by which it can be late. One that is due at once is taken to have come.</summary>
    public int MostDelay(LocationTerms terms) =>
        Period == 0 ? 0 : Math.Max(0, terms.LeadTimes?.Longest - terms.LeadTime ?? 0);

    /// <summary>
    /// What arrives in a period, in each run. It is late as often as the location's orders are, and never early.
    /// </summary>
    public Vector<int> UnitsIn(int period, LocationTerms terms, WideRandom random)
    {
        var delay = MostDelay(terms) == 0
            ? Vector<int>.Zero
            : Vector.Max(Vector<int>.Zero, random.LeadTime(terms, Location, -Period) - new Vector<int>(terms.LeadTime));
        return new Vector<int>(Units) & Vector.Equals(delay, new Vector<int>(period - Period));
    }
}
