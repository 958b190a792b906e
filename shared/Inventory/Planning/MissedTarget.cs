namespace SupplyChain.Inventory.Planning;

/// <summary>A store that serves a smaller share of its demand than its fill-rate target asks for.</summary>
public sealed record MissedTarget(string Store, double Target, double FillRate)
{
    /// <summary>How far a fill rate may lie below its target before that counts as a miss.</summary>
    internal const double Tolerance = 0.01;
}
