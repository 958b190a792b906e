namespace SupplyChain.Inventory.Networks;

/// <summary>How the warehouse shares out its stock.</summary>
public enum Rationing
{
    /// <summary>Requests are met in full while stock lasts; a shortage cuts them all in the same proportion.</summary>
    Proportional,

    /// <summary>No store gets more than its fair share of what the warehouse has left, and very small shipments are held back.</summary>
    ByNeed,

    /// <summary>
    /// Requests are met in full while stock lasts; in a shortage each unit goes to the store where it saves most.
    /// </summary>
    Marginal,
}
