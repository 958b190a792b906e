using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Horizons;

/// <summary>
/// The least expected cost of a tiny horizon, over all policies. It tracks every unit on hand and on its way, tries every order and
/// shipment, and charges costs on the network's own basis, so it shares no step with the bound.
/// </summary>
internal sealed class BruteForce
{
    private readonly Horizon horizon;
    private readonly Network terms;
    private readonly int[] leadTimes;
    private readonly List<(int[] Units, double Chance)>[] outcomes;
    private readonly Dictionary<(int Period, int Step, UInt128 State), double> known = [];

    /// <summary>By location, the warehouse first: its level, and then what arrives in 1, 2, … periods.</summary>
    private int[][] stock;

    private BruteForce(Horizon horizon)
    {
        (this.horizon, terms) = (horizon, horizon.Periods[0]);
        leadTimes = [terms.Warehouse.LeadTime, .. terms.Stores.Select(store => store.Terms.LeadTime)];
        outcomes = [.. horizon.Periods.Select(Outcomes)];
        stock = [.. horizon.Opening.Stores.Prepend(horizon.Opening.Warehouse).Select((level, i) => (int[])[level, .. new int[leadTimes[i]]])];
    }

    /// <summary>As an average a period.</summary>
    public static double Optimum(Horizon horizon)
    {
        var unitCosts = horizon.Periods.Sum(period => period.Stores.Sum(store => (period.Warehouse.UnitCost + store.Terms.UnitCost) * store.Demand.Mean));
        return (new BruteForce(horizon).Best(0, 0) + unitCosts) / horizon.Periods.Count;
    }

    /// <summary>The stores' joint demand: independent, or else all at the same quantile.</summary>
    private static List<(int[] Units, double Chance)> Outcomes(Network network)
    {
        List<(int[] Units, double Apart, double From, double To)> joint = [([], 1, 0, 1)];
        foreach (var table in network.Stores.Select(store => store.Demand.Table))
        {
            joint =
            [
                .. from outcome in joint
                   from units in Enumerable.Range(0, table.Most + 1)
                   let below = Enumerable.Range(0, units).Sum(fewer => table[fewer])
                   select ((int[])[.. outcome.Units, units], outcome.Apart * table[units], Math.Max(outcome.From, below), Math.Min(outcome.To, below + table[units])),
            ];
        }
        return
        [
            .. joint
                .Select(outcome => (outcome.Units, Chance: (1 - network.Correlation) * outcome.Apart + network.Correlation * Math.Max(0, outcome.To - outcome.From)))
                .Where(outcome => outcome.Chance > 0),
        ];
    }

    /// <param name="step">The location that decides next. After the last, demand occurs.</param>
    private double Best(int period, int step)
    {
        if (period == horizon.Periods.Count)
            return 0;

        var state = UInt128.Zero;
        foreach (var location in stock)
        {
            foreach (var units in location)
                state = (state << 8) + (byte)units;
        }
        if (!known.TryGetValue((period, step, state), out var cost))
            known[(period, step, state)] = cost = step < stock.Length ? Decide(period, step) : MeetDemand(period);
        return cost;
    }

    private double Decide(int period, int location)
    {
        var orderCost = location == 0 ? terms.Warehouse.OrderCost : terms.Stores[location - 1].Terms.OrderCost;
        var most = period + leadTimes[location] >= horizon.Periods.Count ? 0 : location == 0 ? MostNeeded(period) : stock[0][0];
        var best = Best(period, location + 1);
        for (var units = 1; units <= most; units++)
        {
            Send(location, units);
            best = Math.Min(best, orderCost + Best(period, location + 1));
            Send(location, -units);
        }
        return best;
    }

    /// <summary>What would meet the highest demand in every store to the end.</summary>
    private int MostNeeded(int period) => Enumerable.Range(0, terms.Stores.Count)
        .Sum(i => Math.Max(0, horizon.Periods.Skip(period).Sum(network => network.Stores[i].Demand.Table.Most) - stock[i + 1].Sum())) - stock[0].Sum();

    private void Send(int location, int units)
    {
        stock[location][leadTimes[location]] += units;
        if (location > 0)
            stock[0][0] -= units;
    }

    private double MeetDemand(int period)
    {
        var (before, expected) = (stock, 0.0);
        foreach (var (demand, chance) in outcomes[period])
        {
            stock = Array.ConvertAll(before, location => location.ToArray());
            for (var i = 0; i < demand.Length; i++)
                stock[i + 1][0] -= demand[i];
            var cost = ClosingCost();
            stock = Array.ConvertAll(stock, location => location.Length == 1 ? location : [location[0] + location[1], .. location[2..], 0]);
            expected += chance * (cost + Best(period + 1, 0));
        }
        stock = before;
        return expected;
    }

    private double ClosingCost()
    {
        static double Charge(LocationTerms terms, int level) => level >= 0 ? terms.HoldingCost * level : -terms.BackorderCost * level;
        var (cost, atWarehouse) = (0.0, stock[0][0]);
        for (var i = 1; i < stock.Length; i++)
        {
            cost += Charge(terms.Stores[i - 1].Terms, stock[i][0]);
            atWarehouse += stock[i].Sum() - (terms.CostBasis == CostBasis.Local ? stock[i][0] : 0);
        }
        return cost + Charge(terms.Warehouse, atWarehouse);
    }
}
