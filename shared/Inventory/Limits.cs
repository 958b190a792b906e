namespace SupplyChain.Inventory;

/// <summary>The sizes past which input is refused. They keep stock inside 32 bits and tables inside memory.</summary>
public static class Limits
{
    /// <summary>Stores in one network.</summary>
    public static int Stores => 2_000;

    /// <summary>Periods of lead time.</summary>
    public static int LeadTime => 365;

    /// <summary>Any one cost.</summary>
    public static double Cost => 1e12;

    /// <summary>The lowest share of demand that a store may be asked to serve.</summary>
    public static double LeastFillRateTarget => 0.5;

    /// <summary>The highest.</summary>
    public static double MostFillRateTarget => 0.999;

    /// <summary>A store's mean demand a period; also a case pack or a minimum order.</summary>
    public static int Quantity => 10_000_000;

    /// <summary>Values that one store's demand can take in a period.</summary>
    public static int DemandValues => 2_000_000;

    /// <summary>Values that demand can take, summed over the stores of a network.</summary>
    public static int NetworkDemandValues => 20_000_000;

    /// <summary>Units that a network and its policy can put in stock, on order or on backorder at one time.</summary>
    public static int Units => 1_000_000_000;
}
