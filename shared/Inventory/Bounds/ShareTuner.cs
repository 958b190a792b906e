using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Bounds;

/// <summary>
/// Shapes the stores' shares freely, by supergradient ascent from the induced penalty. Where the warehouse's allocation
/// leaves a store short more often than the store's own cycle does, stock at that level is priced up, and otherwise down.
/// </summary>
internal sealed class ShareTuner
{
    private const int MostRounds = 150;

    /// <summary>The ascent ends after this many rounds in a row without the least gain.</summary>
    private const int Patience = 20;

    /// <summary>In holding costs for a difference in probability of 1.</summary>
    private const double FirstStep = 2;
    private const double StepDecay = 0.3;

    /// <summary>A smaller relative gain is not worth going on for, nor an exact evaluation.</summary>
    private const double LeastGain = 2e-4;

    private readonly Relaxation coarse;
    private readonly RelaxedSolution start;
    private readonly PriceRange prices;
    private readonly PriceSchedule[] schedules;
    private readonly double priceScale;

    /// <param name="price">The best flat price for the induced penalty.</param>
    public ShareTuner(Network network, Relaxation coarse, double price)
    {
        (this.coarse, start) = (coarse, coarse.InducedPenalty(price));
        prices = PriceRange.ForInducedPenalty(network) with { Highest = PriceRange.Shortage(network) };
        priceScale = network.Stores.Average(store => network.FullTerms(store).HoldingCost);
        schedules = [.. start.Stores.Select(store => new PriceSchedule(store.Levels, price, prices))];
    }

    /// <summary>The best shares found, without their induced penalties, and their solution; null if they gain too little.</summary>
    public (CostCurve[] Shares, RelaxedSolution Solution)? Tune()
    {
        if (schedules.Select((schedule, i) => (double)schedule.Length * coarse.Stores[i].Lot).Sum() > 2 * TableSizes.WidestCycle)
            return null;

        (CostCurve[] Shares, RelaxedSolution Solution)? best = null;
        var (toBeat, lastRound) = (start.Cost + LeastGain * Math.Abs(start.Cost), Patience);
        for (var round = 0; round < Math.Min(lastRound, MostRounds); round++)
        {
            var shares = schedules.Select((schedule, i) => schedule.Share(coarse.Stores[i].Lot)).ToArray();
            var solution = coarse.WithShares(i => shares[i], prices.Lowest);
            if (solution.Cost > (best?.Solution.Cost ?? toBeat))
                best = (shares, solution);
            if (solution.Cost > toBeat)
                (toBeat, lastRound) = (solution.Cost + LeastGain * Math.Abs(start.Cost), round + 1 + Patience);

            var shortfalls = Shortfalls(solution.Warehouse.Levels);
            for (var i = 0; i < schedules.Length; i++)
                Reprice(i, solution, shortfalls, priceScale * FirstStep / Math.Sqrt(1 + StepDecay * round));
        }
        return best;
    }

    private void Reprice(int store, RelaxedSolution solution, double[] shortfalls, double step)
    {
        var (problem, share, schedule) = (coarse.Stores[store], solution.Shares[store], schedules[store]);
        var ((reorderPoint, orderUpTo), average) = solution.Stores[store];

        // The store's own cycle counts only the positions that cost it no more than its average.
        var visits = problem.Search.Renewal.Take(orderUpTo - reorderPoint).ToArray();
        for (var j = 1; j < visits.Length; j++)
            visits[j] = problem.Costs[orderUpTo - j] - share[orderUpTo - j] > average ? 0 : visits[j];
        var periods = visits.Sum();

        // At or below the reorder point the induced penalty sets the price, so only the other periods are compared.
        var totals = solution.Allocation.TotalsAt(share, problem.Lot, reorderPoint, Math.Max(1, schedule.First + schedule.Length - reorderPoint));
        var penalized = AllocatedAtMost(reorderPoint);
        var own = 0.0;
        for (var position = reorderPoint + 1; position < schedule.First + schedule.Length; position++)
        {
            own += position <= orderUpTo ? visits[orderUpTo - position] / periods : 0;
            schedule.Raise(position, step * (AllocatedAtMost(position) - penalized - own * (1 - penalized)));
        }
        schedule.Smooth(reorderPoint + 1);

        double AllocatedAtMost(int position)
        {
            var total = totals[position - reorderPoint] / coarse.Warehouse.Lot;
            var depth = Math.Clamp(solution.Warehouse.Levels.OrderUpTo - coarse.Warehouse.LeadTimeDemand.Least - total + 0.5, 0, shortfalls.Length - 1);
            var whole = Math.Min((int)depth, shortfalls.Length - 2);
            return shortfalls[whole] + (depth - whole) * (shortfalls[whole + 1] - shortfalls[whole]);
        }
    }

    /// <summary>Entry k is the share of periods in which the echelon level is k or more lots below its highest. The last is 0.</summary>
    private double[] Shortfalls(Levels levels)
    {
        var visits = coarse.Warehouse.Search.Renewal.Take(levels.OrderUpTo - levels.ReorderPoint);
        double[] shares = [.. Convolution.Of(visits, coarse.Warehouse.LeadTimeDemand.Probabilities), 0];
        for (var k = shares.Length - 2; k >= 0; k--)
            shares[k] += shares[k + 1];
        for (var k = shares.Length - 1; k >= 0; k--)
            shares[k] /= shares[0];
        return shares;
    }
}
