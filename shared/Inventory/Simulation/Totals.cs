namespace SupplyChain.Inventory.Simulation;

/// <summary>What a policy did over all runs of a simulation: each run's cost, and the counts by location.</summary>
internal sealed class Totals(int locations, RunPlan plan)
{
    private readonly Int128[] sums = new Int128[locations * Tally.Measures];

    /// <summary>Each run's cost a period, without unit costs.</summary>
    public double[] RunCosts { get; } = new double[plan.Runs];

    /// <summary>A count's average a period.</summary>
    public double this[int location, Measure measure] => (double)sums[location * Tally.Measures + (int)measure] / plan.Runs / plan.Periods;

    /// <summary>Takes in one vector's worth of runs. The sums are exact, so the order of the calls does not matter.</summary>
    public void Add(Tally tally, CostRates rates, int firstRun)
    {
        rates.Price(tally, plan.Periods, RunCosts.AsSpan(firstRun));
        lock (sums)
        {
            for (var i = 0; i < sums.Length; i++)
                sums[i] += tally.Total(i / Tally.Measures, (Measure)(i % Tally.Measures));
        }
    }
}
