using System.Text.Json.Nodes;
using SupplyChain.Files.Forecasts;
using SupplyChain.Files.Purchasing;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Files.Json;

/// <summary>Today's orders as users' programs get them.</summary>
public static class ReplenishmentJson
{
    /// <summary>One entry of <c>products</c>.</summary>
    public static JsonObject Write(ProductReplenishment product)
    {
        var result = product.Decision.Result;
        return new JsonObject
        {
            ["product"] = product.Product,
            ["supplier"] = product.Supplier,
            ["warehouse"] = product.Orders.Warehouse is { } warehouse ? Write(warehouse) : null,
            ["stores"] = new JsonArray([.. product.Orders.Stores.Select(Write)]),
            ["policy"] = PolicyJson.Write(result.Policy),
            ["published"] = product.Decision.Published,
            ["cost"] = ResultJson.Write(result.Cost),
            ["fillRate"] = result.Report.FillRate,
            ["saving"] = result.Saving,
            ["lowerBound"] = result.LowerBound,
            ["gap"] = result.Gap,
            ["notes"] = new JsonArray([.. product.Notes.Select(note => (JsonNode)note)]),
            ["findings"] = ForecastJson.Write(product.Forecast.Findings),
        };
    }

    public static JsonObject Write(OrderLine line)
    {
        var json = PolicyJson.WithLevels(
            new JsonObject { ["id"] = line.Id, ["quantity"] = line.Quantity, ["position"] = line.Position },
            line.Levels);
        json["request"] = line.Request;
        json["reason"] = new JsonObject
        {
            ["onHand"] = line.Reason.OnHand,
            ["onOrder"] = line.Reason.OnOrder,
            ["dueLater"] = line.Reason.DueLater,
            ["periods"] = line.Reason.Periods,
            ["demand"] = Math.Round(line.Reason.Demand, 3),
            ["stockOnArrival"] = Math.Round(line.Reason.StockOnArrival, 1),
            ["chanceOfRunningOut"] = Math.Round(line.Reason.ChanceOfRunningOut, 3),
            ["chanceWithoutOrder"] = Math.Round(line.Reason.ChanceWithoutOrder, 3),
        };
        if (line.Limit is { } limit)
            json["limit"] = Write(limit);
        return json;
    }

    /// <summary>Why a quantity is not the one that was wanted, and what that costs.</summary>
    public static JsonObject Write(OrderLimit limit) => new()
    {
        ["kind"] = PurchaseOrderJson.NameOf(limit.Kind),
        ["wanted"] = limit.Wanted,
        ["cost"] = PurchaseOrderJson.Money(limit.Cost),
    };
}
