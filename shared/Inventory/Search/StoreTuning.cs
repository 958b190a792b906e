using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// Finds a good move for every store from a handful of simulations, however many stores there are.
/// </summary>
/// <remarks>
/// All stores are moved at once, alternately up and down, so that the load on the warehouse hardly changes, and each
/// store's own cost is read off. A store that holds more stock takes it from the others unless the warehouse's levels
/// rise by as much; so they do, and the store is charged the warehouse's holding cost for it.
/// </remarks>
internal static class StoreTuning
{
    /// <summary>Directions that move all the stores that gain, the half that gain most, and the quarter.</summary>
    public static List<double[]> Suggest(Trials trials, Point point, double[] steps, Crew crew)
    {
        var stores = point.Locations - 1;
        List<double[]> probes = [new double[point.Values.Length]];
        foreach (var shape in Moves.OfOnePair)
            probes.AddRange([Probe(steps, shape, 1), Probe(steps, shape, -1)]);
        var counts = new Totals[probes.Count];
        crew.For(probes.Count, (probe, worker) => counts[probe] = trials.Count(point.Plus(probes[probe]).ToLevels(), worker));

        var gains = new List<(int Store, int Probe, double Gain)>();
        for (var store = 1; store <= stores; store++)
        {
            var terms = trials.Network.FullTerms(trials.Network.Stores[store - 1]);
            var costs = counts.Select(totals => Reports.Split(terms, totals[store, Measure.Stock], totals[store, Measure.Short], totals[store, Measure.Orders], 0).Total).ToList();
            var best = costs.IndexOf(costs.Min());
            if (best > 0 && !trials.Overridden.Has(store))
                gains.Add((store, best, costs[0] - costs[best]));
        }

        var ranked = gains.OrderByDescending(gain => gain.Gain).ToList();
        return [.. new[] { ranked.Count, ranked.Count / 2, ranked.Count / 4 }.Where(count => count > 0).Select(count => Combine(ranked.Take(count)))];

        double[] Combine(IEnumerable<(int Store, int Probe, double Gain)> chosen)
        {
            var direction = new double[point.Values.Length];
            foreach (var (store, probe, _) in chosen)
            {
                Array.Copy(probes[probe], 2 * store, direction, 2 * store, 2);
                direction[1] = direction[0] += Level(counts[probe], store) - Level(counts[0], store);
            }
            return direction;
        }

        double Level(Totals totals, int store) => totals[store, Measure.Stock] - (trials.Network.LostSales ? 0 : totals[store, Measure.Short]);
    }

    private static double[] Probe(double[] steps, (double Low, double High) shape, int firstSign)
    {
        var direction = new double[2 * steps.Length];
        var balance = 0.0;
        for (var store = 1; store < steps.Length; store++)
        {
            var step = Math.Max(1, Math.Round(steps[store])) * (balance > 0 ? -1 : 1);
            balance += step;
            direction[2 * store] = shape.Low * step * firstSign;
            direction[2 * store + 1] = shape.High * step * firstSign;
        }
        direction[0] = direction[1] = balance * firstSign * (shape.Low + shape.High) / 2;
        return direction;
    }
}
