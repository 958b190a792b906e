using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Files.Seasons;

/// <summary>The season file: two products' prices and demand and, once it is placed, the first order.</summary>
public static class SeasonJson
{
    private const string NoReturns = "none";

    public static Season ReadFile(string path) => JsonInput.ReadFile(path, Read);

    public static Season Read(JsonField field)
    {
        var fields = field.Fields("premium", "standard", "correlation", "informationShare", "ordered");
        var (premium, standard) = (ReadProduct(fields["premium"]), ReadProduct(fields["standard"]));
        var (correlation, informationShare) = (fields["correlation"].Number(), fields["informationShare"].Number());
        var ordered = PairJson.ReadOptional(fields.Optional("ordered"));
        return field.Build(() => new Season(premium, standard, correlation, informationShare, ordered));
    }

    public static JsonObject Write(Season season)
    {
        var json = new JsonObject
        {
            ["premium"] = WriteProduct(season.Premium),
            ["standard"] = WriteProduct(season.Standard),
            ["correlation"] = season.Correlation,
            ["informationShare"] = season.InformationShare,
        };
        if (season.Ordered is { } ordered)
            json["ordered"] = PairJson.Write(ordered);
        return json;
    }

    private static SeasonProduct ReadProduct(JsonField field)
    {
        var fields = field.Fields("price", "shortagePenalty", "salvage", "holdingCost", "firstCost", "secondCost", "returnPrice", "mean", "sd");
        return new SeasonProduct
        {
            Price = fields["price"].Number(),
            ShortagePenalty = fields["shortagePenalty"].Number(),
            Salvage = fields["salvage"].Number(),
            HoldingCost = fields["holdingCost"].Number(),
            FirstCost = fields["firstCost"].Number(),
            SecondCost = fields["secondCost"].Number(),
            ReturnPrice = ReadReturnPrice(fields),
            Mean = fields["mean"].Number(),
            Sd = fields["sd"].Number(),
        };
    }

    // A forgotten field must not quietly mean "no returns", so that takes a word.
    private static double? ReadReturnPrice(JsonFields fields) => fields.Optional("returnPrice") switch
    {
        null => throw fields.Missing("returnPrice", $"If nothing can be returned, write \"returnPrice\": \"{NoReturns}\"."),
        { Kind: JsonValueKind.Number } price => price.Number(),
        { Kind: JsonValueKind.String } word when word.Text().Equals(NoReturns, StringComparison.OrdinalIgnoreCase) => null,
        var other => throw other.Error($"must be a number, written without quotes, or \"{NoReturns}\" if nothing can be returned."),
    };

    private static JsonObject WriteProduct(SeasonProduct product) => new()
    {
        ["price"] = product.Price,
        ["shortagePenalty"] = product.ShortagePenalty,
        ["salvage"] = product.Salvage,
        ["holdingCost"] = product.HoldingCost,
        ["firstCost"] = product.FirstCost,
        ["secondCost"] = product.SecondCost,
        ["returnPrice"] = product.ReturnPrice is { } refund ? refund : NoReturns,
        ["mean"] = product.Mean,
        ["sd"] = product.Sd,
    };
}
