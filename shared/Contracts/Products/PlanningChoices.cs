using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Contracts.Products;

/// <summary>How one product is planned.</summary>
/// <param name="TimeLimit">Seconds after which branch and bound gives its best answer so far.</param>
/// <param name="Margin">The share of the cost that a new policy must save to be published. Null for the platform's setting.</param>
/// <param name="Policy">Levels set by hand, which are put in force and kept in place of what the search finds.</param>
public sealed record PlanningChoices(
    Rationing Rationing = Rationing.Proportional,
    PlanningMethod Method = PlanningMethod.Search,
    double TimeLimit = 10,
    double? Margin = null,
    Policy? Policy = null,
    PolicyRule Rule = PolicyRule.MinMax)
{
    /// <summary>Single locations' pairs, around which the others are planned.</summary>
    public IReadOnlyList<LevelOverride> Overrides { get; init; } = [];

    /// <summary>What a network's demand and lead times are counted in. Null leaves it to the sales to show.</summary>
    public PlanningPeriod? Period { get; init; }

    /// <summary>The levels set by hand, for as long as they are for the network's stores.</summary>
    public Policy? SetByHandFor(Network network) => Policy?.Covers(network) == true ? Policy : null;
}

public enum PlanningPeriod
{
    Day,
    Week,
    Month,
}

public enum PlanningMethod
{
    Search,
    BranchAndBound,
}
