namespace SupplyChain.Inventory.Seasons;

/// <summary>One product's prices, all for one unit, and its demand over the whole season.</summary>
public sealed record SeasonProduct
{
    /// <summary>What a customer pays.</summary>
    public required double Price { get; init; }

    /// <summary>What a customer who is turned away costs, beyond the lost sale.</summary>
    public required double ShortagePenalty { get; init; }

    /// <summary>What a unit left over fetches. Negative where disposal costs money.</summary>
    public required double Salvage { get; init; }

    /// <summary>What a unit left over has cost to keep.</summary>
    public required double HoldingCost { get; init; }

    /// <summary>The cost in the first order, before the season.</summary>
    public required double FirstCost { get; init; }

    /// <summary>The cost in the second order, once early demand is known.</summary>
    public required double SecondCost { get; init; }

    /// <summary>What the supplier refunds at the time of the second order. Null where nothing can be returned.</summary>
    public double? ReturnPrice { get; init; }

    public required double Mean { get; init; }

    public required double Sd { get; init; }

    /// <summary>What serving a customer is worth, compared with turning them away: r in Chen, Cai and Yan (2002).</summary>
    internal double ServedValue => Price + ShortagePenalty;

    /// <summary>What a unit left over is worth: v in the same paper.</summary>
    internal double LeftoverValue => Salvage - HoldingCost;

    /// <summary>The size of the sums of money that a decision on one unit weighs, against which a difference is negligible or not.</summary>
    internal double Stakes => ServedValue + Math.Abs(LeftoverValue) + FirstCost;
}
