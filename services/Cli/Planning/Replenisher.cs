using SupplyChain.Files;
using SupplyChain.Files.Forecasts;
using SupplyChain.Files.Purchasing;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Cli.Planning;

/// <summary>
/// Today's orders: each product asks, each supplier's order is decided, and each product takes what it gets.
/// </summary>
/// <param name="warehouse">What the user's files call it.</param>
internal sealed class Replenisher(
    Assortment assortment,
    PlanSettings settings,
    StockByProduct stock,
    Today today,
    IReadOnlyDictionary<string, Policy> inForce,
    string warehouse,
    CancellationToken cancellation)
{
    private const int MostNamed = 5;

    /// <returns>The chosen products, and the whole orders of their suppliers.</returns>
    /// <exception cref="StockFault">No product can be planned, and the stock is why.</exception>
    public (List<ProductReplenishment> Products, List<SkippedProduct> Skipped, List<DatedPurchaseOrder> Orders) Run(
        IReadOnlyList<ProductSales> chosen)
    {
        var all = assortment.WithCompanions(chosen);
        assortment.Coordinate(all);
        var (planned, skipped, _) = assortment.Each("Planning", all, Request);
        var requests = planned.ToDictionary(request => request.Own.Product);
        var bySupplier = planned.GroupBy(request => assortment.SupplierOf(request.Own.Product), request => request.Purchase)
            .Select(products => new SupplierRequests(products.Key, assortment.RhythmOf(products.Key), [.. products]));
        var orders = PurchasePlanner.Decide(bySupplier, settings.Budget, today.Number, cancellation);

        var settled = Settle(chosen, requests, orders);
        var ids = chosen.Select(product => product.Id).ToHashSet();
        var suppliers = ids.Select(product => assortment.SupplierOf(product).Id).ToHashSet();
        var left = skipped.ToLookup(product => assortment.SupplierOf(product.Product).Id, product => product.Product);
        var products = planned.Select(request => request.Own).Where(own => ids.Contains(own.Product));
        var theirs = orders.Where(order => suppliers.Contains(order.Supplier));
        return (
            [.. products.Select(own => Named(settled.GetValueOrDefault(own.Product) ?? own))],
            skipped.FindAll(product => ids.Contains(product.Product)),
            [.. theirs.Select(order => Dated(Without(left, order), requests))]);
    }

    private static PurchaseOrder Without(ILookup<string, string> skipped, PurchaseOrder order)
    {
        var products = skipped[order.Supplier].ToList();
        var more = products.Count > MostNamed ? $" and {products.Count - MostNamed:N0} more" : "";
        var note = $"Skipped, and so not on this order: {string.Join(", ", products.Take(MostNamed))}{more}.";
        return products.Count == 0 ? order : order with { Notes = [.. order.Notes, note] };
    }

    private Requested Request(ProductSales product, Forecast forecast, PlanOptions options)
    {
        var (counted, notes) = Count(product, forecast.Network!);
        var decision = Replanner.Run(forecast.Network!, inForce.GetValueOrDefault(product.Id), options, cancellation);
        var supplier = assortment.SupplierOf(product.Id);
        var underLimits = supplier.HasLimits || settings.Budget is not null;
        var (orders, purchase) = Replanner.Request(
            product.Id, forecast, decision.Result.Policy, counted, options, underLimits, today.PeriodsAhead, cancellation);
        var own = new ProductReplenishment(product.Id, orders, decision, ForecastNotes.Of(product.Id, forecast), [.. notes])
        {
            Supplier = supplier == Supplier.None ? null : supplier.Id,
        };
        return new Requested(own, counted, purchase);
    }

    /// <returns>The chosen products whose quantities a supplier's order has changed.</returns>
    private Dictionary<string, ProductReplenishment> Settle(
        IReadOnlyList<ProductSales> chosen, Dictionary<string, Requested> requests, IReadOnlyList<PurchaseOrder> orders)
    {
        var changes = orders.SelectMany(order => order.Lines)
            .Where(line => line.Limit is not null)
            .ToLookup(line => line.Product);
        ProductReplenishment SettleOne(ProductSales product, Forecast forecast, PlanOptions options)
        {
            var (own, counted, _) = requests[product.Id];
            var lines = changes[product.Id];
            var settled = Replanner.Settle(forecast, counted, own.Orders, lines, options, today.PeriodsAhead, cancellation);
            return own with { Orders = settled };
        }

        // A product that failed here would contradict its purchase order, so it is not skipped.
        return chosen.Where(product => changes.Contains(product.Id)).ToList() is [_, ..] changed
            ? assortment.Each("Settling", changed, SettleOne).UnlessAnyFailed().Planned.ToDictionary(own => own.Product)
            : [];
    }

    private (NetworkStock, IEnumerable<string>) Count(ProductSales product, Network network)
    {
        try
        {
            var lines = stock.Of(product, network);
            return (lines.Count(due => today.PeriodsUntil(due)) with { Today = today.Number }, lines.Notes);
        }
        catch (InvalidInputException fault)
        {
            throw new StockFault(product.Id, fault);
        }
    }

    private ProductReplenishment Named(ProductReplenishment product) => product.Orders.Warehouse is { } purchase
        ? product with { Orders = product.Orders with { Warehouse = purchase with { Id = warehouse } } }
        : product;

    private DatedPurchaseOrder Dated(PurchaseOrder order, Dictionary<string, Requested> requests)
    {
        PurchasedLine Located(PurchasedLine line) =>
            requests[line.Product].Own.Orders.Warehouse is null ? line : line with { Location = warehouse };
        var located = order with { Lines = [.. order.Lines.Select(Located)] };
        return DatedPurchaseOrder.Under(settings, located, today.Index, today.Date);
    }

    /// <param name="Own">What would be best for the product alone.</param>
    private sealed record Requested(ProductReplenishment Own, NetworkStock Stock, PurchaseRequest Purchase);
}
