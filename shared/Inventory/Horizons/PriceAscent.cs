namespace SupplyChain.Inventory.Horizons;

/// <summary>
/// Raises a bound by subgradient steps on its prices. Each period has its own step, which grows while its subgradient keeps its
/// sign, because a price before the first delivery may have to reach a backorder cost while the others stay near a holding cost.
/// </summary>
internal sealed class PriceAscent(PathRelaxation coarse, bool inducePenalty)
{
    private const int MostRounds = 120;

    /// <summary>The ascent ends after this many rounds in a row without the least gain.</summary>
    private const int Patience = 25;
    private const double LeastGain = 2e-4;

    /// <summary>In holding costs.</summary>
    private const double FirstStep = 0.1;
    private const double Growth = 1.2, Shrinkage = 0.6;

    /// <summary>Keeps rounding from making the warehouse's stock a source of endless gain.</summary>
    private const double Margin = 1 - 1e-9;

    private readonly double holdingCost = coarse.Warehouse.Terms.HoldingCost;

    /// <summary>The best solution with one price for all periods, and the best of all.</summary>
    public (RelaxedPath Flat, RelaxedPath Best) Run()
    {
        double[] shares = [0, 0.25, 0.5, 0.75, 1];
        var flat = shares.Select(share => Solve([.. Enumerable.Repeat(share * holdingCost, coarse.Length)])).MaxBy(solution => solution.Cost)!;
        var (best, current) = (flat, flat);
        double[] steps = [.. flat.Prices.Select(_ => FirstStep * (holdingCost + coarse.Stores.Average(store => store.Terms.HoldingCost)))];
        var previous = new double[steps.Length];
        var (toBeat, lastRound) = (flat.Cost, Patience);
        for (var round = 0; round < Math.Min(lastRound, MostRounds); round++)
        {
            var excess = Subgradient.Of(coarse, current);
            for (var t = 0; t < steps.Length; t++)
            {
                // A price that rests on its floor has not moved, so its step must not grow.
                if (excess[t] < 0 && current.Prices[t] <= coarse.LowestPrice(t))
                    excess[t] = 0;
                steps[t] *= (excess[t] * previous[t]) switch { > 0 => Growth, < 0 => Shrinkage, _ => 1 };
            }
            previous = excess;

            var next = Solve([.. current.Prices.Select((price, t) => price + Math.Sign(excess[t]) * steps[t])]);
            if (double.IsFinite(next.Cost))
                current = next;
            else
                steps = [.. steps.Select(step => step * Shrinkage / Growth)];
            if (current.Cost > best.Cost)
                best = current;
            if (best.Cost > toBeat)
                (toBeat, lastRound) = (best.Cost + LeastGain * Math.Abs(best.Cost), round + 1 + Patience);
        }
        return (flat, best);
    }

    /// <summary>Solves at the nearest prices under which a unit, from its delivery on, earns the warehouse no more than it costs to hold.</summary>
    private RelaxedPath Solve(double[] prices)
    {
        var spare = 0.0;
        for (var t = prices.Length - 1; t >= 0; t--)
        {
            spare += Margin * holdingCost;
            var highest = t < coarse.Warehouse.Terms.LeadTime ? double.PositiveInfinity : spare;
            spare -= prices[t] = Math.Max(coarse.LowestPrice(t), Math.Min(prices[t], highest));
        }
        return coarse.Solve(prices, inducePenalty);
    }
}
