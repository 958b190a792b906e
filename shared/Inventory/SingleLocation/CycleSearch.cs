using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>
/// Bounds one location's cost for a curve of any shape, and finds the exact optimum where the curve has one dip.
/// No policy averages less than c if no order cycle can earn back its order cost from the periods that cost less than c:
/// K + Σ m(j)·min(0, G(S − j) − c) ≥ 0 for every S. One convolution tries every S, and Dinkelbach's steps lower c until that holds.
/// </summary>
/// <param name="widest">The most positions to tabulate. A cycle that needs more is bounded in lots.</param>
internal sealed class CycleSearch(DemandTable demand, double orderCost, int widest)
{
    private const double Tolerance = 1e-9;
    private const int MostSteps = 60;
    private const int LongCycle = 1_024;

    private double[] savings = [];
    private double[] cycleSavings = [];

    public DemandTable Demand { get; } = demand;

    public double OrderCost => orderCost;

    public int Widest => widest;

    public RenewalDensity Renewal { get; } = new(demand);

    /// <param name="costs">Must not fall for ever on either side.</param>
    /// <param name="guess">An order-up-to level near the best saves steps.</param>
    public LocationOptimum Solve(CostCurve costs, int? guess = null)
    {
        var cheapest = costs.Cheapest();
        var floor = new LocationOptimum(new Levels(cheapest - 1, cheapest), costs[cheapest]);
        if (orderCost == 0 || Renewal.StandsStill)
            return floor;

        // A location can stay on a level end for as long as it likes, with ever fewer orders.
        var ceiling = Math.Min(
            costs.LeftSlope == 0 ? costs[costs.First] : double.MaxValue,
            costs.RightSlope == 0 ? costs[costs.Last] : double.MaxValue);
        if (ceiling - floor.Cost <= Tolerance * Math.Abs(ceiling))
            return floor;

        var trial = CostNear(costs, guess ?? cheapest, ceiling);
        var (proven, cut) = (floor, false);
        for (var step = 0; step < MostSteps && trial > floor.Cost; step++)
        {
            var (from, to) = costs.Below(trial);
            if (to - from >= widest)
            {
                trial = floor.Cost + (trial - floor.Cost) * Math.Clamp(0.9 * widest / (to - from), 0.01, 0.9);
                cut = true;
                continue;
            }

            var (orderUpTo, shortfall) = BestCycle(costs, trial, (int)from, (int)to);
            // The test's left side is concave in c and equals K at the floor, so it holds where their chord crosses 0.
            var bound = trial - (trial - floor.Cost) * shortfall / (orderCost + shortfall);
            proven = new LocationOptimum(new Levels((int)from - 1, orderUpTo), bound);
            if (trial - bound <= Tolerance * (trial - floor.Cost))
                break;

            var next = Tighten(costs, trial, (int)from, orderUpTo);
            if (next >= trial)
                break;
            (trial, cut) = (next, false);
        }
        return cut ? new WideCycleSearch(Demand, orderCost, widest).Raise(costs, proven) : proven;
    }

    /// <summary>
    /// A cost that some pair near this level has, and at most the ceiling. In a long cycle two parabolas find the best
    /// such pair for less than one convolution, and the first test then usually passes.
    /// </summary>
    private double CostNear(CostCurve costs, int orderUpTo, double ceiling)
    {
        var (cost, width) = CostFrom(costs, orderUpTo, ceiling);
        foreach (var step in width >= LongCycle ? [width / 128, width / LongCycle] : Array.Empty<int>())
        {
            var (below, above) = (CostFrom(costs, orderUpTo - step, ceiling).Cost, CostFrom(costs, orderUpTo + step, ceiling).Cost);
            if (below + above <= 2 * cost)
                break;
            var vertex = orderUpTo + (int)Math.Round(step * Math.Clamp((below - above) / (below + above - 2 * cost) / 2, -8, 8));
            if (vertex != orderUpTo && CostFrom(costs, vertex, ceiling).Cost is var there && there < cost)
                (orderUpTo, cost) = (vertex, there);
        }
        return cost;
    }

    /// <summary>The cost of ordering up to this level, with the reorder point lowered for as long as that pays; at most the ceiling.</summary>
    private (double Cost, int Width) CostFrom(CostCurve costs, int orderUpTo, double ceiling)
    {
        var visits = Renewal.Take(1);
        var (cost, periods, width) = (orderCost + visits[0] * costs[orderUpTo], visits[0], 1);
        for (; width < widest && costs[orderUpTo - width] is var here && here < ceiling && here * periods < cost; width++)
        {
            if (width == visits.Length)
                visits = Renewal.Take(2 * width);
            (cost, periods) = (cost + visits[width] * here, periods + visits[width]);
        }
        return (Math.Min(ceiling, cost / periods), width);
    }

    /// <summary>The level whose cycle gains most a period on the trial cost, and the most by which any cycle fails the test.</summary>
    private (int OrderUpTo, double Shortfall) BestCycle(CostCurve costs, double trial, int from, int to)
    {
        var count = to - from + 1;
        if (savings.Length < count)
            (savings, cycleSavings) = (new double[count + count / 4], new double[count + count / 4]);
        for (var i = 0; i < count; i++)
            savings[i] = Math.Max(0, trial - costs[from + i]);
        var visits = Renewal.Take(count);
        Convolution.Fill(cycleSavings.AsSpan(0, count), savings.AsSpan(0, count), visits);

        var best = 0;
        double periods = 0, bestGain = double.NegativeInfinity, shortfall = 0;
        for (var i = 0; i < count; i++)
        {
            periods += visits[i];
            var gain = cycleSavings[i] - orderCost;
            shortfall = Math.Max(shortfall, gain);
            if (gain > bestGain * periods)
                (best, bestGain) = (i, gain / periods);
        }
        return (from + best, shortfall);
    }

    /// <summary>The trial cost at which the cycle from this level just passes the test.</summary>
    private double Tighten(CostCurve costs, double trial, int from, int orderUpTo)
    {
        var visits = Renewal.Take(orderUpTo - from + 1);
        for (var step = 0; step < MostSteps; step++)
        {
            double cost = orderCost, periods = 0;
            for (var j = 0; j < visits.Length; j++)
            {
                var here = costs[orderUpTo - j];
                if (here < trial)
                    (cost, periods) = (cost + visits[j] * here, periods + visits[j]);
            }
            if (cost >= trial * periods || cost / periods >= trial)
                break;
            trial = cost / periods;
        }
        return trial;
    }
}
