using SupplyChain.Files.Json;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;

namespace SupplyChain.Gateway.Api;

internal static class OrderRoutes
{
    public static void MapOrderRoutes(this IEndpointRouteBuilder api)
    {
        api.MapGet("/products/{id}/orders", OrdersAsync)
            .WithSummary("What to buy and ship today, and how old the stock figures are.")
            .Produces<OrdersShape>()
            .ProducesProblem(StatusCodes.Status404NotFound);
        api.MapPost("/orders/accept", AcceptAsync)
            .WithSummary("Accept proposed orders, which then count as open until a stock update shows them.")
            .Reads<AcceptShape>()
            .Produces<AcceptAnswer>(StatusCodes.Status202Accepted);
    }

    private static async Task<IResult> OrdersAsync(
        string id, ProductQueries queries, OrderBook book, CancellationToken cancellation)
    {
        if (await queries.EntryAsync(id, cancellation) is null)
            return Problems.NotFound("product", id);
        var orders = await book.GetAsync(id, cancellation);
        var reason = orders?.Withheld ?? "No stock update has been worked through yet.";
        return orders?.Proposal is not null
            ? Results.Ok(orders.ToJson())
            : throw new RefusalException(
                StatusCodes.Status404NotFound, "noProposal", $"Product \"{id}\" has no orders. {reason}");
    }

    private static async Task<IResult> AcceptAsync(
        HttpRequest request, OrderAcceptance acceptance, CancellationToken cancellation)
    {
        var wanted = await request.ReadJsonAsync(body => body.Fields("orders")["orders"].Items().Select(Read).ToList());
        return Results.Accepted(value: await acceptance.AcceptAsync(wanted, outlastsProposal: false, cancellation));
    }

    private static AcceptRequest Read(JsonField field)
    {
        var fields = field.Fields("product", "proposal", "lines");
        var lines = fields.Optional("lines")?.Items()
            .Select(item => item.Fields("location", "quantity"))
            .Select(line => new AcceptedQuantity(line["location"].Id(), line["quantity"].WholeNumber()));
        return new AcceptRequest(fields["product"].Id(), fields["proposal"].WholeNumber(), lines?.ToList());
    }

    internal sealed record AcceptShape(IReadOnlyList<AcceptRequest> Orders);
}
