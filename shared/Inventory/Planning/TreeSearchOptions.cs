namespace SupplyChain.Inventory.Planning;

/// <summary>How the stochastic branch and bound of Chen and Wang (2002) is run.</summary>
public sealed record TreeSearchOptions
{
    /// <summary>The method as it was published, without this library's improvements.</summary>
    public static TreeSearchOptions AsPublished { get; } = new() { Pruning = Pruning.Simple, FromTextbook = true, PublishedNodes = true };

    public Pruning Pruning { get; init; }

    /// <summary>Starts from the textbook policy, and not from the one that the local search finds.</summary>
    public bool FromTextbook { get; init; }

    /// <summary>Fixes one value at a time where the default halves a range, and bounds nodes by the Lagrangian bound alone.</summary>
    public bool PublishedNodes { get; init; }
}

/// <summary>When a node of the tree is given up.</summary>
public enum Pruning
{
    /// <summary>When its bound is above the best cost so far by more than that cost's sampling error.</summary>
    Cautious,

    /// <summary>When its bound is above the best simulated cost so far.</summary>
    Simple,

    /// <summary>Like <see cref="Cautious"/>, but never by a bound that holds a store's pair, which is no proof. For tiny networks.</summary>
    ProvenOnly,
}
