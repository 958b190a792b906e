using System.Collections.Concurrent;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Defines every product of a sales file, each with the forecast that <c>supplychain plan</c> would give it.</summary>
internal sealed class SalesUploads(ProductCatalog catalog)
{
    /// <summary>A product that cannot be planned is listed with the reason, and the others go ahead.</summary>
    public async Task<UploadResult> DefineAsync(SalesHistory history, PlanSettings settings, CancellationToken cancellation)
    {
        var patterns = SalesPatterns.Learn(history);
        var reasons = new ConcurrentDictionary<string, string>();
        await Parallel.ForEachAsync(history.Products, new ParallelOptions { MaxDegreeOfParallelism = 8, CancellationToken = cancellation }, async (product, _) =>
        {
            try
            {
                await catalog.DefineAsync(product.Id, PartOf(history, product, settings.TermsFor(product), patterns), cancellation);
            }
            catch (InvalidInputException fault)
            {
                reasons[product.Id] = fault.Message;
            }
        });

        var ids = history.Products.Select(product => product.Id).ToLookup(reasons.ContainsKey);
        return new UploadResult([.. ids[false]], [.. ids[true].Select(id => new SkippedProduct(id, reasons[id]))]);
    }

    private static UploadedSales PartOf(SalesHistory history, ProductSales product, ProductTerms terms, SalesPatterns patterns)
    {
        if ((long)product.Stores.Count * history.Periods.Count > ProductLimits.UploadedValues)
        {
            throw new InvalidInputException(
                "",
                $"{product.Stores.Count:N0} stores over {history.Periods.Count:N0} periods is above the limit of {ProductLimits.UploadedValues:N0} values. "
                + "Plan in longer periods, or leave out old ones.");
        }
        var forecast = Forecaster.Fit(history, product, terms, patterns);
        if (!forecast.HasNetwork)
            throw new InvalidInputException("", forecast.Reason);
        Planner.Check(forecast.Network);
        return new UploadedSales(history.Periods, history.PeriodsPerYear, [.. product.Stores.Select(StoreSeries.Of)], terms, patterns);
    }
}

/// <param name="Products">Those that are now defined. Their policies follow as notifications.</param>
internal sealed record UploadResult(IReadOnlyList<string> Products, IReadOnlyList<SkippedProduct> Skipped);
