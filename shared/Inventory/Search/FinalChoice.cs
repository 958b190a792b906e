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
    public static Levels[] Among(IEnumerable<Levels[]> finalists, Trials trials) =>
        Among([.. finalists.Distinct(SameLevels.Comparer).Select(levels => (levels, trials.Rationing))], trials).Levels;

    /// <summary>The same, among policies that each have their own rationing rule.</summary>
    public static (Levels[] Levels, Rationing Rationing) Among(
        IReadOnlyList<(Levels[] Levels, Rationing Rationing)> finalists, Trials trials)
    {
        var best = finalists[0];
        if (finalists.Count == 1)
            return best;

        var costs = trials.Under(best.Rationing).RunCosts(best.Levels);
        var challengerCosts = new double[trials.Runs];
        foreach (var challenger in finalists.Skip(1))
        {
            if (trials.Under(challenger.Rationing).Saving(challenger.Levels, costs, challengerCosts, worker: 0) > 0
                && Estimate.OfDifference(costs, challengerCosts) is var saving && saving.Mean > saving.HalfWidth95)
            {
                (best, costs, challengerCosts) = (challenger, challengerCosts, costs);
            }
        }
        return best;
    }
}
