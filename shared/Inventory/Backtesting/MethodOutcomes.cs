using SupplyChain.Inventory.Planning;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// The methods side by side. Every saving is a share of <see cref="Textbook"/>'s cost without purchases. Those differ
/// between methods only by the stock that is left at the end, which keeps its value.
/// </summary>
/// <param name="Optimized">Today's orders in each period, from the replanning step.</param>
/// <param name="Textbook">The textbook formulas on a 13-period moving mean and deviation.</param>
/// <param name="TextbookSameForecast">The textbook formulas on the forecast.</param>
public sealed record MethodOutcomes(MethodOutcome Optimized, MethodOutcome Textbook, MethodOutcome TextbookSameForecast)
{
    /// <summary>The step's plain min/max levels alone, as an ERP would follow them.</summary>
    public MethodOutcome Levels { get; init; } = Optimized;

    /// <summary>The user's own rule, if one was given. It predicts no cost.</summary>
    public MethodOutcome? Present { get; init; }

    public double Saving => Saved(Textbook, Optimized);

    /// <summary>The part of <see cref="Saving"/> that the forecast alone brings.</summary>
    public double SavingFromForecast => Saved(Textbook, TextbookSameForecast);

    /// <summary>The rest of <see cref="Saving"/>.</summary>
    public double SavingFromOptimizer => Saved(TextbookSameForecast, Optimized);

    /// <summary>The saving once each method has paid for the stock that it ran down, or been credited for what it built up.</summary>
    public double SavingAfterRestocking =>
        ShareOfTextbook(Textbook.Cost + Textbook.RestockingCost - Optimized.Cost - Optimized.RestockingCost);

    /// <summary>
    /// The share of a rival's cost without purchases that <see cref="Optimized"/> saves, once the rival is made to serve
    /// as much.
    /// </summary>
    /// <returns>Null if it cannot be made to.</returns>
    public double? SavingAtEqualFillRate(MethodOutcome rival) =>
        rival.CostWithoutPurchasesAt(Optimized.FillRate) is { } cost
            ? Savings.Share(Optimized.CostWithoutPurchases, cost, purchases: 0)
            : null;

    internal static MethodOutcomes Sum(IReadOnlyList<MethodOutcomes> products, int periods) => new(
        MethodOutcome.Sum([.. products.Select(product => product.Optimized)], periods),
        MethodOutcome.Sum([.. products.Select(product => product.Textbook)], periods),
        MethodOutcome.Sum([.. products.Select(product => product.TextbookSameForecast)], periods))
    {
        Levels = MethodOutcome.Sum([.. products.Select(product => product.Levels)], periods),
        Present = products[0].Present is null
            ? null
            : MethodOutcome.Sum([.. products.Select(product => product.Present!)], periods),
    };

    private double Saved(MethodOutcome rival, MethodOutcome method) =>
        ShareOfTextbook(rival.CostWithoutPurchases - method.CostWithoutPurchases);

    private double ShareOfTextbook(double cost) => Textbook.CostWithoutPurchases is > 0 and var whole ? cost / whole : 0;
}
