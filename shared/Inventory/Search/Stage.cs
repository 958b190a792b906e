namespace SupplyChain.Inventory.Search;

/// <summary>One round of the search, with its own random demand. Later rounds give fewer policies longer runs and finer steps.</summary>
/// <param name="Number">Picks the random numbers.</param>
/// <param name="Cycles">The length of each run, in order cycles.</param>
/// <param name="Climbers">How many of the best policies so far are improved.</param>
/// <param name="Coarsest">The first step size, from 0, about a period's demand, to 1, the finest.</param>
/// <param name="Finest">The last step size.</param>
/// <param name="Passes">The most passes over the moves at each step size.</param>
/// <param name="SingleStores">Whether stores are also moved one at a time.</param>
internal sealed record Stage(
    int Number, int Runs, int Cycles, int Climbers = 0, double Coarsest = 0, double Finest = 0, int Passes = 0, bool SingleStores = false)
{
    public static IReadOnlyList<Stage> FromCold { get; } =
    [
        new(0, Runs: 16, Cycles: 24, Climbers: 20, Coarsest: 0, Finest: 0.45, Passes: 3),
        new(1, Runs: 16, Cycles: 84, Climbers: 6, Coarsest: 0, Finest: 0.65, Passes: 3, SingleStores: true),
        new(2, Runs: 32, Cycles: 168, Climbers: 2, Coarsest: 0.2, Finest: 0.85, Passes: 3, SingleStores: true),
        new(3, Runs: 64, Cycles: 336, Climbers: 1, Coarsest: 0.6, Finest: 1, Passes: 2, SingleStores: true),
    ];

    /// <summary>With a policy in force, which has already been through the wide early rounds.</summary>
    public static IReadOnlyList<Stage> FromWarm { get; } =
    [
        new(4, Runs: 16, Cycles: 48, Climbers: 2, Coarsest: 0.2, Finest: 0.5, Passes: 2),
        new(5, Runs: 32, Cycles: 168, Climbers: 1, Coarsest: 0.6, Finest: 0.85, Passes: 2, SingleStores: true),
    ];

    /// <summary>
    /// Other kinds of policy, which start from the best plain levels. A kind that falls behind those is dropped.
    /// </summary>
    public static IReadOnlyList<Stage> OfOtherKinds { get; } =
    [
        new(10, Runs: 16, Cycles: 48, Climbers: 1, Coarsest: 0.2, Finest: 0.6, Passes: 2),
        new(11, Runs: 32, Cycles: 168, Climbers: 1, Coarsest: 0.7, Finest: 1, Passes: 3),
    ];

    /// <summary>The last comparison of the kinds.</summary>
    public static Stage FinalOfKinds { get; } = new(12, Runs: 32, Cycles: 336);

    /// <summary>The measure of what a fill-rate target is worth, for today's orders.</summary>
    public static Stage ImpliedCosts { get; } = new(13, Runs: 32, Cycles: 168);

    /// <summary>The number of the look ahead from today's stock.</summary>
    public static int Lookahead => 14;

    /// <summary>The test of which locations can keep their pairs in force.</summary>
    public static Stage UnmovedPairs { get; } = new(15, Runs: 32, Cycles: 168);

    public static Stage Textbook { get; } = new(6, Runs: 32, Cycles: 168);

    /// <summary>The last comparison, and the check of fill-rate targets.</summary>
    public static Stage Final { get; } = new(7, Runs: 32, Cycles: 672);

    /// <summary>The last comparison with a policy in force. It is so like its successor that their difference shows sooner.</summary>
    public static Stage FinalFromWarm { get; } = Final with { Cycles = 336 };

    /// <summary>The leaves of a tree search: about Chen and Wang's 100 runs of 1,000 periods, of which most leaves need only the first 16.</summary>
    public static Stage Leaves { get; } = new(8, Runs: 112, Cycles: 200);

    /// <summary>The best leaf against the policy that the tree search started from.</summary>
    public static Stage AfterTree { get; } = new(9, Runs: 128, Cycles: 1_344);
}
