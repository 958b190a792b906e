using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// All that was known before one period. Plans are made from this alone, which keeps the future out of them: of the coming
/// periods it has the drivers, which are planned ahead, and nothing else.
/// </summary>
internal sealed class Past
{
    private readonly SalesCalendar calendar;
    private readonly SalesPatterns patterns;

    public Past(SalesHistory history, int period)
    {
        calendar = new SalesCalendar(history);
        Known = history with { Periods = [.. history.Periods.Take(period)] };
        Known = Known with { Products = [.. history.Products.Select(Of)] };
        patterns = SalesPatterns.Learn(Known);

        // Only likes are read again, and a backtest holds a past for every replanning.
        var likes = Known.Products.SelectMany(product => product.Inputs.Lives, (_, life) => life.LikeProduct).ToHashSet();
        Known = Known with { Products = [.. Known.Products.Where(product => likes.Contains(product.Id))] };
    }

    /// <summary>The earlier periods, with the products that others are like.</summary>
    public SalesHistory Known { get; }

    public int Periods => Known.Periods.Count;

    public static Past[] BeforeEachReplanning(SalesHistory history, BacktestOptions options, CancellationToken cancellation)
    {
        var pasts = new Past[(options.Holdout - 1) / options.ReplanEvery + 1];
        Workers.For(pasts.Length, options.Planning.Threads, index =>
        {
            cancellation.ThrowIfCancellationRequested();
            var period = history.Periods.Count - options.Holdout + index * options.ReplanEvery;
            pasts[index] = new Past(history, period);
        });
        return pasts;
    }

    public Forecast Forecast(ProductSales product, ProductTerms terms) =>
        Forecaster.Fit(Known, Of(product), terms, patterns);

    /// <summary>Nothing says when the planner's word was given, so it counts only once its periods are over.</summary>
    public ProductSales Of(ProductSales product)
    {
        bool IsOver(string? period) => period is null || !(calendar.Find(period) >= Periods);
        var (known, inputs) = (product.Before(Periods), product.Inputs);
        var lives = inputs.Lives.Where(life => IsOver(life.StartsOn))
            .Select(life => IsOver(life.EndsOn) ? life : life with { EndsOn = null });
        var adjustments = inputs.Adjustments.Where(adjustment => IsOver(adjustment.Until));
        return known with
        {
            Stores = [.. known.Stores.Select(store => store with { HasStock = null })],
            Inputs = inputs with { Lives = [.. lives], Adjustments = [.. adjustments] },
        };
    }
}
