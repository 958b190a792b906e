namespace SupplyChain.Inventory.Networks;

/// <summary>How the warehouse shares out its stock.</summary>
public enum Rationing
{
    /// <summary>Requests are met in full while stock lasts; a shortage cuts them all in the same proportion.</summary>
    Proportional,

    /// <summary>Shipments are sized so that the stores run low together, and none takes what another will need sooner.</summary>
    ByNeed,
}
