using System.Text.Json.Nodes;
using SupplyChain.Gateway.Orders;

namespace SupplyChain.Gateway.Lists;

/// <summary>One page of the products that have a proposal, by name, each with all its locations.</summary>
/// <param name="Total">How many match.</param>
internal sealed record OrderList(int Total, IReadOnlyList<JsonObject> Products)
{
    public static async Task<IResult> GetAsync(
        ProductIndex index,
        OrderBook book,
        string? store,
        string? supplier,
        int offset = 0,
        int limit = 100,
        CancellationToken cancellation = default)
    {
        var matching = (await index.ReadAsync(cancellation)).Live
            .Where(product => product.Stock is { } stock && (store is null || stock.LineOf(store) is not null))
            .Where(product => supplier is null || supplier == (product.Row.Supplier ?? IndexedProduct.NoLabel))
            .ToList();
        var products = new List<JsonObject>();
        foreach (var product in matching.Page(offset, limit))
        {
            if (await book.GetAsync(product.Id, cancellation) is { Proposal: not null } orders)
                products.Add(orders.ToJson());
        }
        return Results.Ok(new OrderList(matching.Count, products));
    }
}

/// <summary>Describes <see cref="OrderList"/> for the OpenAPI document.</summary>
internal sealed record OrderListShape(int Total, IReadOnlyList<OrdersShape> Products);
