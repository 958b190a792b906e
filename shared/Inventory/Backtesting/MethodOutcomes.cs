namespace SupplyChain.Inventory.Backtesting;

/// <summary>The methods side by side. Every saving is a share of <see cref="Textbook"/>'s cost.</summary>
/// <param name="Optimized">Today's orders in each period, from the replanning step.</param>
/// <param name="Textbook">The textbook formulas on a 13-period moving mean and deviation.</param>
/// <param name="TextbookSameForecast">The textbook formulas on the forecast.</param>
public sealed record MethodOutcomes(MethodOutcome Optimized, MethodOutcome Textbook, MethodOutcome TextbookSameForecast)
{
    /// <summary>The step's plain min/max levels alone, as an ERP would follow them.</summary>
    public MethodOutcome Levels { get; init; } = Optimized;

    /// <summary>The user's own rule, if one was given. It predicts no cost.</summary>
    public MethodOutcome? Present { get; init; }

    public double Saving => ShareOfTextbook(Textbook.Cost - Optimized.Cost);

    /// <summary>The part of <see cref="Saving"/> that the forecast alone brings.</summary>
    public double SavingFromForecast => ShareOfTextbook(Textbook.Cost - TextbookSameForecast.Cost);

    /// <summary>The rest of <see cref="Saving"/>.</summary>
    public double SavingFromOptimizer => ShareOfTextbook(TextbookSameForecast.Cost - Optimized.Cost);

    /// <summary>The saving once each method has paid for the stock that it ran down, or been credited for what it built up.</summary>
    public double SavingAfterRestocking => Saving + ShareOfTextbook(Textbook.RestockingCost - Optimized.RestockingCost);

    /// <summary>
    /// The share of a rival's cost that <see cref="Optimized"/> saves, once the rival is made to serve as much.
    /// </summary>
    /// <returns>Null if it cannot be made to.</returns>
    public double? SavingAtEqualFillRate(MethodOutcome rival) =>
        rival.AtFillRate(Optimized.FillRate) is { Cost: var cost } ? (cost > 0 ? 1 - Optimized.Cost / cost : 0) : null;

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

    private double ShareOfTextbook(double cost) => Textbook.Cost > 0 ? cost / Textbook.Cost : 0;
}
