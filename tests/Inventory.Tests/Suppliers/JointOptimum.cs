using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Suppliers;

/// <summary>
/// The least cost of any policy for a few tiny products without lead times, by value iteration over all their levels.
/// </summary>
internal static class JointOptimum
{
    private const int Lowest = -6, Highest = 11, Width = Highest - Lowest + 1;

    /// <param name="products">Each one's terms, and the chances of a demand of 0, 1 and so on.</param>
    public static double Of(double sharedCost, (LocationTerms Terms, double[] Demand)[] products)
    {
        int[] strides = [.. products.Select((_, i) => (int)Math.Pow(Width, i))];
        var values = new double[strides[^1] * Width];
        int LevelOf(int state, int product) => Lowest + state / strides[product] % Width;
        while (true)
        {
            // After today's orders: each product's demand, and its costs at the end of the period.
            var waiting = values;
            foreach (var (i, (terms, demand)) in products.Index())
            {
                var after = waiting;
                double Outcome(int state, int units)
                {
                    var left = LevelOf(state, i) - units;
                    var cost = left > 0 ? terms.HoldingCost * left : -terms.BackorderCost * left;
                    var pastLowest = Math.Max(0, Lowest - left);
                    return cost + 1e3 * pastLowest + after[state - (units - pastLowest) * strides[i]];
                }
                waiting =
                    [.. after.Select((_, state) => demand.Select((chance, units) => chance * Outcome(state, units)).Sum())];
            }

            // Once the supplier is paid, each product in turn may be raised to any level for its own order cost.
            var ordering = waiting.ToArray();
            foreach (var (i, (terms, _)) in products.Index())
            {
                var bestAbove = ordering.ToArray();
                for (var state = ordering.Length - 1; state >= 0; state--)
                {
                    if (LevelOf(state, i) < Highest)
                        bestAbove[state] = Math.Min(bestAbove[state], bestAbove[state + strides[i]]);
                    ordering[state] = Math.Min(ordering[state], terms.OrderCost + bestAbove[state]);
                }
            }

            // Half a step at a time, so that a periodic policy converges too.
            double[] gains =
                [.. values.Select((value, state) => Math.Min(waiting[state], sharedCost + ordering[state]) - value)];
            if (gains.Max() - gains.Min() < 1e-6)
                return gains.Average();
            values = [.. values.Zip(gains, (value, gain) => value + gain / 2)];
        }
    }
}
