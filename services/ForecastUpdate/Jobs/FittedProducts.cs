using SupplyChain.Contracts.History;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.ForecastUpdate.Jobs;

/// <summary>What jobs take from a fit.</summary>
internal static class FittedProducts
{
    public static Network RequireNetwork(this FittedProduct fitted) =>
        fitted.Forecast.Network ?? throw new InvalidInputException("", $"There is no forecast. {fitted.Forecast.Reason}");

    public static SalesTable ToSalesTable(this FittedProduct fitted) =>
        SalesTable.Of(fitted.History, fitted.History.Products[0]);
}
