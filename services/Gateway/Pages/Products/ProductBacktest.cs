using System.Text.Json.Nodes;
using SupplyChain.Files.Backtests;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.ServiceDefaults;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>Replays one product's latest sales. Its forecasts learn from that product alone, since what the upload taught has seen the future.</summary>
internal static class ProductBacktest
{
    private const int ShortestHoldout = 2, LongestHoldout = 104;

    /// <summary>Stores times replannings. A larger product is replanned less often.</summary>
    private const int MostStorePlans = 400;

    /// <param name="holdout">The periods to replay; fewer if that would be more than half of the history.</param>
    public static async Task<JsonObject> RunAsync(
        string id,
        int holdout,
        ProductQueries queries,
        PageWork work,
        PlatformSettings settings,
        CancellationToken cancellation)
    {
        if (holdout is < ShortestHoldout or > LongestHoldout)
            throw new InvalidInputException("holdout", $"must be from {ShortestHoldout} to {LongestHoldout}.");
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var history = await queries.HistoryAsync(definition, cancellation);
        holdout = Math.Min(holdout, history.Periods.Count / 2);
        if (holdout < ShortestHoldout)
            return new JsonObject { ["unavailable"] = $"A backtest needs at least {2 * ShortestHoldout} periods of sales." };

        var options = new BacktestOptions(holdout)
        {
            ReplanEvery = Math.Min(holdout, (holdout * history.Products[0].Stores.Count - 1) / MostStorePlans + 1),
            Planning = settings.OptionsFor(definition.Choices) with { Threads = 1, SetByHand = null },
        };
        var json = BacktestJson.Write(await work.RunAsync(limit => Backtester.Run(history, _ => definition.TermsInForce(), options, limit), cancellation));
        json["replanEvery"] = options.ReplanEvery;
        return json;
    }
}
