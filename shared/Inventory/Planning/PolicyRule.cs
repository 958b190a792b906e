namespace SupplyChain.Inventory.Planning;

/// <summary>The kinds of policy that a search may choose from.</summary>
public enum PolicyRule
{
    /// <summary>A plain pair for each location, under the rationing rule that was asked for.</summary>
    MinMax,

    /// <summary>Also any other rationing rule, and caps on orders, where they are measurably cheaper.</summary>
    Best,
}
