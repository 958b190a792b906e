using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Forecasts;

/// <summary>A forecast and its findings, as users' programs get them.</summary>
public static class ForecastJson
{
    /// <summary>One entry of <c>products</c>.</summary>
    public static JsonObject Write(ProductForecast product) => new()
    {
        ["product"] = product.Product,
        ["stores"] = new JsonArray(
            [.. product.Stores.Select(store => WithFigures(new JsonObject { ["id"] = store.Id }, store.Path))]),
        ["total"] = WithFigures([], product.Total),
        ["notes"] = Node(product.About.Notes),
        ["findings"] = Write(product.About.Findings),
    };

    public static JsonObject Write(ForecastFindings findings) => new()
    {
        ["outliers"] = Node(findings.Outliers),
        ["stops"] = Node(findings.Stops),
        ["effects"] = Node(findings.Effects),
        ["reviews"] = new JsonArray([.. findings.Reviews.Select(Write)]),
    };

    /// <summary>The adjustment is spelled as in the settings.</summary>
    private static JsonNode Write(AdjustmentReview review)
    {
        var json = Node(review);
        json["adjustment"] = AdjustmentsJson.Write(new ForProduct<Adjustment>(null, review.Adjustment));
        return json;
    }

    private static JsonObject WithFigures(JsonObject json, IReadOnlyList<ForecastPeriod> path)
    {
        foreach (var (name, figure) in ProductForecast.Figures)
            json[name] = Node(path.Select(period => Math.Round(figure(period), 6) + 0.0));
        return json;
    }

    private static JsonNode Node<T>(T value) => JsonSerializer.SerializeToNode(value, PlatformJson.Options)!;
}
