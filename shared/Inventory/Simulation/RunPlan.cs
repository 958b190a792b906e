namespace SupplyChain.Inventory.Simulation;

/// <summary>How much is simulated.</summary>
/// <param name="Runs">Independent runs: a multiple of <see cref="RunGroup"/>.</param>
/// <param name="WarmUp">Periods at the start of each run that are not counted.</param>
/// <param name="Periods">Periods of each run that are counted.</param>
internal readonly record struct RunPlan(int Runs, int WarmUp, int Periods)
{
    /// <summary>The lanes of the widest vector. Work comes in groups of this many runs, so that it is the same on every machine.</summary>
    public const int RunGroup = 16;
}
