using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Horizons;

/// <summary>How a relaxation's value changes with each period's price: by the units that the stores expect to hold, less those that the warehouse expects to have.</summary>
internal static class Subgradient
{
    /// <summary>Follows each location's solution forwards from its opening stock. Shortages deeper than the penalties' tables are only approximated.</summary>
    public static double[] Of(PathRelaxation relaxation, RelaxedPath solution)
    {
        var excess = new double[relaxation.Length];
        var (warehouse, stores) = (relaxation.Warehouse, relaxation.Stores);
        var echelon = Chances.At(warehouse.Opening);
        Chances[] positions = [.. stores.Select(store => Chances.At(store.Opening))];
        for (var t = 0; t < excess.Length; t++)
        {
            var ordered = t - warehouse.Terms.LeadTime;
            if (ordered >= 0)
                echelon = (ordered == 0 ? echelon : echelon.After(warehouse.Demand[ordered - 1])).Following(solution.Periods[ordered].Levels[0]);
            var available = echelon.After(warehouse.Demand.Between(Math.Max(0, ordered), t));

            var (levels, shortage) = solution.Periods[t];
            var unpenalized = 0.0;
            for (var i = 0; i < stores.Count; i++)
            {
                var held = positions[i].Following(levels[i + 1]);
                excess[t] += held.Mean * stores[i].Lot;
                if (shortage is not null && levels[i + 1] is { } pair)
                {
                    // A penalty is the difference between staying low and ordering, so it moves with the prices of both courses.
                    var (left, chance) = LeftShort(shortage, i, stores[i].Lot, pair, position => available.AtMost(position / warehouse.Lot));
                    held = held.Plus(left).Plus(Chances.At(pair.OrderUpTo, -chance));
                    excess[t] -= chance * (pair.OrderUpTo - pair.ReorderPoint - 1) * stores[i].Lot;
                    unpenalized += (double)shortage.Shares[i].Last * stores[i].Lot;
                }
                positions[i] = held.After(stores[i].Demand[t]);
            }
            excess[t] -= warehouse.Lot * (shortage is null ? available.Mean : available.MeanAtLeast(unpenalized / warehouse.Lot));
        }
        return excess;
    }

    /// <summary>The chances that the allocation leaves a store at each position from its reorder point down, and their sum.</summary>
    private static (Chances Positions, double Chance) LeftShort(Shortage shortage, int store, int lot, Levels levels, Func<double, double> availableAtMost)
    {
        const double Rounding = 1e-9;
        var share = shortage.Shares[store];
        var chances = new double[Math.Max(1, levels.ReorderPoint - share.First + 1)];
        var totals = shortage.Allocation.TotalsAt(share, lot, share.First, chances.Length);
        var below = 0.0;
        for (var position = share.First; position <= levels.ReorderPoint; position++)
        {
            var slope = (share[position + 1] - share[position]) / lot;
            var atMost = -slope > shortage.Price * (1 + Rounding) ? below : Math.Max(below, availableAtMost(totals[position - share.First]));
            (chances[levels.ReorderPoint - position], below) = (atMost - below, atMost);
        }
        return (new Chances(levels.ReorderPoint, chances), below);
    }
}
