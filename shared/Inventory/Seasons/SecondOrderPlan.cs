namespace SupplyChain.Inventory.Seasons;

/// <summary>What to buy or return once early demand is known.</summary>
public sealed record SecondOrderPlan
{
    /// <summary>The first order.</summary>
    public required ProductPair Ordered { get; init; }

    /// <summary>Demand as it is now expected.</summary>
    public required SeasonForecast Forecast { get; init; }

    /// <summary>The best stock with which to meet the season.</summary>
    public required ProductPair FinalQuantity { get; init; }

    public ProductPair Buy => FinalQuantity.Minus(Ordered).Positive().Rounded(6);

    public ProductPair Return => Ordered.Minus(FinalQuantity).Positive().Rounded(6);

    /// <summary>The best move in whole units next to the exact one.</summary>
    public required WholeUnitOrder WholeUnits { get; init; }

    /// <summary>Net of both orders.</summary>
    public required double ExpectedProfit { get; init; }

    /// <summary>What the move adds to the expected profit, against keeping the first order as it is.</summary>
    public required double GainOverKeeping { get; init; }

    /// <summary>Which of the nine regions the first order lies in, such as "buy premium, return standard" or "keep premium, buy standard".</summary>
    public string Region => Wording.Region(FinalQuantity.Minus(Ordered));

    /// <summary>What to do, such as "Buy 140 more premium, return 60 standard."</summary>
    public string Advice => Wording.SecondOrder(WholeUnits.Buy.Minus(WholeUnits.Return));

    /// <summary>Why: a sentence for each product.</summary>
    public required IReadOnlyList<string> Reasons { get; init; }

    /// <summary>What the buyer should know before relying on the plan.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}
