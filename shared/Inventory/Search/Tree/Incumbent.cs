using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Search.Tree;

/// <summary>The cheapest policy that a tree search has simulated, and the cost that a node has to beat.</summary>
internal sealed class Incumbent
{
    /// <summary>A challenger is dropped when it is dearer by this many 95% half-widths; a closer call gets more runs.</summary>
    private const double ClearLoss = 1.5;

    private readonly Trials trials;
    private readonly Pruning pruning;
    private readonly double unitCosts;
    private double[] costs;
    private double[] challengerCosts;

    public Incumbent(Trials trials, Levels[] start, Pruning pruning)
    {
        (this.trials, this.pruning, unitCosts) = (trials, pruning, trials.Network.UnitCosts);
        (costs, challengerCosts) = (new double[trials.Runs], trials.RunCosts(start));
        Crown(start);
    }

    public Levels[] Levels { get; private set; } = [];

    /// <summary>A node whose bound is above this is pruned.</summary>
    public double Threshold { get; private set; }

    public void Challenge(Levels[] levels)
    {
        if (trials.Saving(levels, costs, challengerCosts, worker: 0, ClearLoss) > 0)
            Crown(levels);
    }

    private void Crown(Levels[] levels)
    {
        (Levels, costs, challengerCosts) = (levels, challengerCosts, costs);
        var cost = Estimate.Of(costs);
        Threshold = cost.Mean + unitCosts + (pruning == Pruning.Simple ? 0 : cost.HalfWidth95);
    }
}
