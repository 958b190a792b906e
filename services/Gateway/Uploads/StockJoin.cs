using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Stock;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Uploads;

/// <summary>Deals a stock file's rows to the products, as a count of each location that it lists.</summary>
internal static class StockJoin
{
    /// <param name="products">All of them, as they are after the upload's other files.</param>
    public static void AddTo(UploadPlan plan, StockCount file, IReadOnlyList<ProductUpload> products, DateTimeOffset asOf)
    {
        var options = plan.Files.Settings.Stock;
        var stock = file.AsOneShop(products.SelectMany(product => product.After.StoreIds()), options);
        var ids = products.Select(product => product.After.Id).ToList();
        if (ids.Count == 0)
        {
            throw new InvalidInputException(
                "", "There are no products yet to count. Upload their sales first, or with the stock.");
        }
        var byProduct = new StockByProduct(ids, stock, options);
        if (!ids.Any(byProduct.Lists))
            throw new InvalidInputException("", $"The stock file lists none of the products, such as \"{ids[0]}\".");

        plan.StockNotes.AddRange(stock.Notes);
        foreach (var warning in stock.Warnings.Concat(byProduct.Notes))
            plan.Warn(UploadWarningCode.Stock, warning);
        foreach (var product in products.Where(each => each.After.Life == ProductLife.Live || byProduct.Lists(each.After.Id)))
        {
            try
            {
                if (Count(plan, product.After, byProduct, asOf) is [_, ..] counts)
                    plan.Products[product.After.Id] = product with { Stock = counts };
            }
            catch (InvalidInputException fault)
            {
                plan.Warn(UploadWarningCode.Stock, $"{product.After.Id} keeps its earlier stock: {fault.Message}");
            }
        }
    }

    private static List<LocationCount> Count(
        UploadPlan plan, ProductDefinition product, StockByProduct stock, DateTimeOffset asOf)
    {
        var hasWarehouse = !product.TermsInForce().Warehouse.IsAbsent;
        var rows = stock.Of(product.Id, product.StoreIds(), hasWarehouse);
        var counts = rows.Listed()
            .Select(location => new LocationCount(
                location.Store ?? LocationCount.Warehouse, asOf, location.OnHand, [.. ByDueDate(location.OpenOrders)]))
            .ToList();

        var locations = product.StoreIds().Except(product.EndedStores).Concat(
            hasWarehouse ? [LocationCount.Warehouse] : []);
        var unlisted = locations.Except(counts.Select(count => count.Location)).ToList();
        foreach (var note in rows.Notes)
            plan.Warn(UploadWarningCode.Stock, note);
        if (unlisted is [var first, ..] && product.Life == ProductLife.Live)
        {
            var more = unlisted.Count > 1 ? $" and {unlisted.Count - 1:N0} more" : "";
            plan.Warn(
                UploadWarningCode.Stock,
                $"{product.Id}: the file has no figure for \"{first}\"{more}, so any earlier one stands.");
        }
        return counts;
    }

    private static IEnumerable<CountedOrder> ByDueDate(IEnumerable<(int Units, DueDate? Due)> orders) => orders
        .GroupBy(order => order.Due is { Date: { } date } ? PeriodCalendar.NameOf(date) : $"{order.Due?.PeriodNumber}")
        .Select(due => new CountedOrder(due.Sum(order => order.Units), due.Key.Length > 0 ? due.Key : null));
}
