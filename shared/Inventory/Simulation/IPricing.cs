namespace SupplyChain.Inventory.Simulation;

/// <summary>
/// The long-run figures of several policies on the same demand. Each is known by its place in their list.
/// </summary>
internal interface IPricing
{
    SimulationReport Report(int policy);

    /// <summary>What one policy costs beyond another.</summary>
    Estimate Difference(int policy, int beyond);
}
