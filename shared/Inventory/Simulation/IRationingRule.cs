using System.Numerics;

namespace SupplyChain.Inventory.Simulation;

/// <summary>A way to share out the warehouse's stock. What it leaves too high is then cut in proportion.</summary>
internal interface IRationingRule
{
    /// <summary>Cuts the stores' requests, which total <paramref name="wanted"/>, and returns their new total.</summary>
    Vector<int> Cut(Span<WideStore> stores, Vector<int> wanted, Vector<int> onHand);
}
