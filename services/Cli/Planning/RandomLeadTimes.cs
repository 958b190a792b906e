using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Cli.Planning;

/// <summary>Tells whether the location of a stock file's line has a random lead time.</summary>
internal sealed class RandomLeadTimes(PlanSettings settings, SalesHistory history)
{
    private readonly ILookup<string, ProductSales> products =
        history.Products.ToLookup(product => product.Id, StringComparer.OrdinalIgnoreCase);

    /// <summary>A location that is none of the product's stores is the one that buys it.</summary>
    public bool At(StockLine line)
    {
        if ((line.Product is null ? history.Products : products[line.Product]).FirstOrDefault() is not { } product)
            return false;
        try
        {
            var terms = settings.TermsFor(product);
            var store = terms.Stores.FirstOrDefault(
                store => store.Key.Equals(line.Location, StringComparison.OrdinalIgnoreCase));
            var location = store.Value ?? (terms.Warehouse.IsAbsent ? terms.Stores.Values.First() : terms.Warehouse);
            return location.LeadTimes?.Probabilities.Count(chance => chance > 0) > 1;
        }
        catch (InvalidInputException)
        {
            // The product will be skipped, with this fault as its reason.
            return false;
        }
    }
}
