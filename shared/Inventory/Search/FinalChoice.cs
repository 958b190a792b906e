using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// A search also fits its sample's noise. So, on other numbers, what it found has to be measurably cheaper than the
/// policies that were known before, one of which may be exactly optimal.
/// </summary>
internal static class FinalChoice
{
    /// <param name="finalists">Earlier ones win a close call.</param>
    public static Levels[] Among(IEnumerable<Levels[]> finalists, Trials trials)
    {
        var distinct = finalists.Distinct(SameLevels.Comparer).ToList();
        var (best, costs) = (distinct[0], trials.RunCosts(distinct[0]));
        var challengerCosts = new double[trials.Runs];
        foreach (var challenger in distinct.Skip(1))
        {
            if (trials.Saving(challenger, costs, challengerCosts, worker: 0) > 0
                && Estimate.OfDifference(costs, challengerCosts) is var saving && saving.Mean > saving.HalfWidth95)
            {
                (best, costs, challengerCosts) = (challenger, challengerCosts, costs);
            }
        }
        return best;
    }
}
