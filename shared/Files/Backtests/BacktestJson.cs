using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Backtesting;

namespace SupplyChain.Files.Backtests;

/// <summary>A backtest as users and their programs get it. Costs are totals over the replayed periods.</summary>
public static class BacktestJson
{
    public static JsonObject Write(BacktestResult result)
    {
        var json = WithMethods(new JsonObject { ["periods"] = new JsonArray([.. result.Periods.Select(period => (JsonNode)period)]) }, result.Methods);
        json["accuracy"] = JsonSerializer.SerializeToNode(result.Accuracy, PlatformJson.Options);
        json["products"] = new JsonArray([.. result.Products.Select(Write)]);
        json["skipped"] = PlanJson.Write(result.Skipped.Select(skipped => new SkippedProduct(skipped.Product, skipped.Reason)));
        return json;
    }

    private static JsonObject Write(ProductBacktest product) => WithMethods(new JsonObject { ["product"] = product.Product }, product.Methods);

    private static JsonObject WithMethods(JsonObject json, MethodOutcomes methods)
    {
        json["saving"] = methods.Saving;
        json["savingFromForecast"] = methods.SavingFromForecast;
        json["savingFromOptimizer"] = methods.SavingFromOptimizer;
        json["savingAfterRestocking"] = methods.SavingAfterRestocking;
        var byName = new JsonObject
        {
            ["optimized"] = Write(methods.Optimized),
            ["levels"] = WriteRival(methods.Levels, methods),
            ["textbook"] = WriteRival(methods.Textbook, methods),
            ["textbookSameForecast"] = WriteRival(methods.TextbookSameForecast, methods),
        };
        if (methods.Present is { } present)
        {
            byName["present"] = WriteRival(present, methods);
            byName["present"]!["predictedCost"] = null;
        }
        json["methods"] = byName;
        return json;
    }

    private static JsonObject WriteRival(MethodOutcome rival, MethodOutcomes methods)
    {
        var json = Write(rival);
        json["atEqualFillRate"] = rival.AtFillRate(methods.Optimized.FillRate) is var (cost, meanStock)
            ? new JsonObject
            {
                ["cost"] = cost,
                ["costWithoutPurchases"] = rival.CostWithoutPurchasesAt(methods.Optimized.FillRate),
                ["meanStock"] = meanStock,
                ["saving"] = methods.SavingAtEqualFillRate(rival),
            }
            : null;
        return json;
    }

    private static JsonObject Write(MethodOutcome outcome) => new()
    {
        ["cost"] = outcome.Cost,
        ["fillRate"] = outcome.FillRate,
        ["meanStock"] = outcome.MeanStock,
        ["predictedCost"] = outcome.PredictedCost,
        ["costSplit"] = ResultJson.Write(outcome.CostSplit),
        ["demand"] = outcome.Demand,
        ["openingStock"] = outcome.OpeningStock,
        ["closingStock"] = outcome.ClosingStock,
        ["restockingCost"] = outcome.RestockingCost,
        ["costByPeriod"] = new JsonArray([.. outcome.CostByPeriod.Select(cost => (JsonNode)Math.Round(cost, 6))]),
    };
}
