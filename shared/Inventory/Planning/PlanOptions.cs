using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Planning;

/// <summary>How a policy is searched for and priced.</summary>
public sealed record PlanOptions
{
    /// <summary>The same seed gives the same answer on any number of threads and any vector width.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use; by default, one for each core.</summary>
    public int Threads { get; init => field = Require.InRange(value, 1, 1024, "threads"); } = Environment.ProcessorCount;

    /// <summary>
    /// The rule under which the policy will be run. <see cref="PolicyRule.Best"/> may find a cheaper one.
    /// </summary>
    public Rationing Rationing { get; init; }

    public PolicyRule Rule { get; init; }

    /// <summary>Levels that take the place of the search's, for as long as they are for the network's locations.</summary>
    public Policy? SetByHand { get; init; }

    /// <summary>
    /// Pairs that stay as they are, while the other locations are planned around them. One for a location that the
    /// network lacks is passed over, and all are while <see cref="SetByHand"/> applies.
    /// </summary>
    /// <exception cref="InvalidInputException">A pair is out of order or range, or a location is listed twice.</exception>
    public IReadOnlyList<LevelOverride> Overrides { get; init => field = Checked(value); } = [];

    /// <summary>
    /// The share of the cost that a policy must save, beyond the simulation's error, to replace the one in force.
    /// </summary>
    public double Margin { get; init => field = Require.InRange(value, 0, 1, "margin"); } = 0.01;

    /// <summary>How much simulation the search spends, as a multiple of the usual amount: from 0.05 to 100.</summary>
    public double Effort { get; init => field = Require.InRange(value, 0.05, 100, "effort"); } = 1;

    /// <summary>Follows the local search with a branch and bound. On all but tiny networks that needs a <see cref="TimeUp"/>.</summary>
    public TreeSearchOptions? TreeSearch { get; init; }

    /// <summary>When this is set, the search ends with its best policy so far. The answer then depends on the machine's speed.</summary>
    public CancellationToken TimeUp { get; init; }

    /// <summary>Hears the share of the search that is done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    private static LevelOverride[] Checked(IReadOnlyList<LevelOverride> overrides)
    {
        HashSet<string?> seen = [];
        foreach (var (index, given) in overrides.Index())
        {
            var place = $"overrides[{index}]";
            Policy.Check(given.ReorderPoint, given.OrderUpTo, place);
            var location = given.Store is null ? "the warehouse" : $"the store \"{given.Store}\"";
            Require.That(seen.Add(given.Store), place, $"is the second for {location}. Keep one of the two.");
        }
        return [.. overrides];
    }
}
