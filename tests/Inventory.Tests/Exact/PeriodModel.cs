using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Exact;

/// <summary>One period's demand and stock costs, by listing the outcomes.</summary>
internal sealed class PeriodModel
{
    private readonly Network network;
    private readonly Dictionary<int, double> total;
    private readonly Dictionary<int, double>[] leadTimeDemands;
    private readonly Dictionary<(int Location, int Position), double> known = [];

    public PeriodModel(Network network)
    {
        this.network = network;
        var tables = network.Stores.Select(store => store.Demand.Table).ToArray();
        OutcomesInStep = InStep(tables);
        leadTimeDemands = [.. network.Stores.Select(store => Sum(Enumerable.Repeat(store.Demand.Table, store.Terms.LeadTime + 1)))];
        total = Sum(tables).ToDictionary(outcome => outcome.Key, outcome => (1 - network.Correlation) * outcome.Value);
        foreach (var (demands, probability) in OutcomesInStep)
            total[demands.Sum()] += network.Correlation * probability;
    }

    /// <summary>The stores' demands when they all sell at the same quantile.</summary>
    public IReadOnlyList<(int[] Demands, double Probability)> OutcomesInStep { get; }

    public IReadOnlyDictionary<int, double> TotalDemand => total;

    /// <summary>The expected cost of the stock after shipping. A store's position is charged what it will cost a lead time later.</summary>
    public double StockCost(int[] positions, int warehouseStock) =>
        Expected(-1, network.EchelonWarehouse, total, warehouseStock + positions.Sum())
        + positions.Select((position, i) => Expected(i, network.EchelonTerms(network.Stores[i]), leadTimeDemands[i], position)).Sum();

    private double Expected(int location, LocationTerms terms, Dictionary<int, double> demand, int position)
    {
        if (!known.TryGetValue((location, position), out var cost))
        {
            known[(location, position)] = cost = demand.Sum(outcome => outcome.Value
                * (terms.HoldingCost * Math.Max(0, position - outcome.Key) + terms.BackorderCost * Math.Max(0, outcome.Key - position)));
        }
        return cost;
    }

    private static Dictionary<int, double> Sum(IEnumerable<DemandTable> tables) => tables.Aggregate(
        new Dictionary<int, double> { [0] = 1 },
        (sums, table) => sums
            .SelectMany(sum => Values(table).Select(units => (Units: sum.Key + units, Probability: sum.Value * table[units])))
            .GroupBy(outcome => outcome.Units, outcome => outcome.Probability)
            .ToDictionary(group => group.Key, group => group.Sum()));

    private static List<(int[], double)> InStep(DemandTable[] tables)
    {
        double[] cuts = [.. tables.SelectMany(table => Values(table).Select(units => UpTo(table, units))).Append(0).Distinct().Order()];
        return [.. cuts.Zip(cuts[1..], (from, to) => (tables.Select(table => Quantile(table, (from + to) / 2)).ToArray(), to - from))];
    }

    private static int Quantile(DemandTable table, double share) => Values(table).FirstOrDefault(units => UpTo(table, units) >= share, table.Most);

    private static double UpTo(DemandTable table, int units) => Values(table).Where(value => value <= units).Sum(value => table[value]);

    private static IEnumerable<int> Values(DemandTable table) => Enumerable.Range(table.Least, table.Most - table.Least + 1);
}
