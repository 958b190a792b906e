namespace SupplyChain.Inventory.Seasons;

/// <summary>What to order before the season, and what the second order and substitution add to the profit.</summary>
public sealed record FirstOrderPlan
{
    /// <summary>The order that is best given that a second one will follow.</summary>
    public required ProductPair FirstOrder { get; init; }

    /// <summary>The same, to the nearest unit.</summary>
    public ProductPair WholeUnits => FirstOrder.Rounded(0);

    /// <summary>Net of both orders.</summary>
    public required double ExpectedProfit { get; init; }

    /// <summary>The best plan with substitution but no second order.</summary>
    public required SingleOrder SingleOrder { get; init; }

    /// <summary>The best plan with neither: each product as a newsvendor of its own.</summary>
    public required SingleOrder Newsvendors { get; init; }

    /// <summary>What two orders earn over one.</summary>
    public double ValueOfInformation => ExpectedProfit - SingleOrder.ExpectedProfit;

    /// <summary>What the single order earns over the two newsvendors.</summary>
    public double ValueOfSubstitution => Math.Max(0, SingleOrder.ExpectedProfit - Newsvendors.ExpectedProfit);

    /// <summary>What to do, in a sentence.</summary>
    public string Advice => Wording.FirstOrder(WholeUnits);

    /// <summary>Why: a sentence for each product.</summary>
    public required IReadOnlyList<string> Reasons { get; init; }

    /// <summary>What the buyer should know before relying on the plan.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}
