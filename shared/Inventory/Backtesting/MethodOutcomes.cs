namespace SupplyChain.Inventory.Backtesting;

/// <summary>The three methods side by side. Every saving is a share of <see cref="Textbook"/>'s cost.</summary>
/// <param name="Optimized">The forecast, and the search's policy.</param>
/// <param name="Textbook">The textbook formulas on a 13-period moving mean and deviation.</param>
/// <param name="TextbookSameForecast">The textbook formulas on the forecast.</param>
public sealed record MethodOutcomes(MethodOutcome Optimized, MethodOutcome Textbook, MethodOutcome TextbookSameForecast)
{
    public double Saving => ShareOfTextbook(Textbook.Cost - Optimized.Cost);

    /// <summary>The part of <see cref="Saving"/> that the forecast alone brings.</summary>
    public double SavingFromForecast => ShareOfTextbook(Textbook.Cost - TextbookSameForecast.Cost);

    /// <summary>The rest of <see cref="Saving"/>.</summary>
    public double SavingFromOptimizer => ShareOfTextbook(TextbookSameForecast.Cost - Optimized.Cost);

    /// <summary>The saving once each method has paid for the stock that it ran down, or been credited for what it built up.</summary>
    public double SavingAfterRestocking => Saving + ShareOfTextbook(Textbook.RestockingCost - Optimized.RestockingCost);

    internal static MethodOutcomes Sum(IReadOnlyList<MethodOutcomes> products, int periods) => new(
        MethodOutcome.Sum([.. products.Select(product => product.Optimized)], periods),
        MethodOutcome.Sum([.. products.Select(product => product.Textbook)], periods),
        MethodOutcome.Sum([.. products.Select(product => product.TextbookSameForecast)], periods));

    private double ShareOfTextbook(double cost) => Textbook.Cost > 0 ? cost / Textbook.Cost : 0;
}
