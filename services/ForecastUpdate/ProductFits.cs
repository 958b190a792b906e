using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate;

/// <param name="History">The periods that count, of this product alone, in the stores that are planned.</param>
internal sealed record FittedProduct(SalesHistory History, Forecast Forecast);

/// <summary>Forecasts a product from all that is stored. It writes nothing, so a what-if may give it any definition.</summary>
internal sealed class ProductFits(Documents<PeriodSales> sales)
{
    public async Task<FittedProduct> FitAsync(ProductDefinition definition, CancellationToken cancellation)
    {
        var history = definition.History(await sales.LatestAsync(Subject.Product(definition.Id), cancellation));
        return new FittedProduct(history, definition.ForecastFrom(history));
    }
}
