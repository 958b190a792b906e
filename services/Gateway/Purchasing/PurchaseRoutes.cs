using System.Text.Json.Nodes;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Purchasing;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Notifications;
using SupplyChain.Gateway.Orders;
using SupplyChain.Gateway.Pages;
using SupplyChain.Gateway.Pages.Lists;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Purchasing;

/// <summary>Today's order from each supplier: to read, to send and to accept.</summary>
internal static class PurchaseRoutes
{
    public static IServiceCollection AddPurchasing(this IServiceCollection services) => services
        .AddSingleton<PurchaseDesk>()
        .AddSingleton<PurchaseAcceptance>()
        .AddSingleton<SupplierAlerts>()
        .AddHandler<PurchaseOrderDecided, AnnouncePurchaseOrder>(Announcer.Concurrency);

    public static void MapPurchaseRoutes(this IEndpointRouteBuilder api)
    {
        api.MapGet("/purchase-orders", ListAsync).WithSummary("Today's order from each supplier, without its lines.")
            .Produces<PurchaseOrderListShape>();
        api.MapGroup("/purchase-orders/{supplier}").ProducesProblem(StatusCodes.Status404NotFound).MapPurchaseOrder();
    }

    /// <summary>The pages give the supplier in the query.</summary>
    public static void MapPurchaseOrder(this IEndpointRouteBuilder order)
    {
        order.MapGet("", GetAsync).WithSummary("One supplier's order with a page of its lines. \"-\" is no supplier.")
            .Produces<PurchaseOrderShape>();
        order.MapGet("/sheet", SheetAsync).WithSummary("The order as a workbook or as CSV, to send to the supplier.")
            .Produces<Stream>(StatusCodes.Status200OK, SheetResponse.Xlsx, "text/csv")
            .ProducesProblem(StatusCodes.Status409Conflict);
        order.MapPost("/accept", AcceptAsync)
            .WithSummary("Accept the whole order, with any edits. With \"preview\", only say what that would give.")
            .Reads<PurchaseApproval>()
            .Produces<PurchaseAcceptedShape>(StatusCodes.Status202Accepted)
            .Produces<PurchaseAcceptedShape>()
            .ProducesProblem(StatusCodes.Status409Conflict);
    }

    private static async Task<IResult> ListAsync(
        PurchaseDesk desk, ProductIndex index, int offset = 0, int limit = 100, CancellationToken cancellation = default)
    {
        var (heads, products) = (await desk.HeadsAsync(cancellation), await index.ReadAsync(cancellation));
        var page = new List<JsonObject>();
        foreach (var head in heads.Page(offset, limit))
        {
            var order = await desk.ReadAsync(head, products, cancellation);
            page.Add(order.ToHeadJson(await desk.WarningsAsync(order, products, cancellation)));
        }

        return Results.Ok(new { Total = heads.Count, PurchaseOrders = page });
    }

    private static async Task<IResult> GetAsync(
        string supplier, PurchaseDesk desk, int offset = 0, int limit = 100, CancellationToken cancellation = default)
    {
        var (order, products) = await desk.RequireAsync(supplier, cancellation);
        return Results.Ok(order.ToJson(await desk.WarningsAsync(order, products, cancellation), offset, limit));
    }

    private static async Task SheetAsync(
        string supplier,
        HttpResponse response,
        PurchaseDesk desk,
        PageWork work,
        string format = "xlsx",
        CancellationToken cancellation = default)
    {
        var sheetFormat = QueryChoice.Read<SheetFormat>(format, "format");
        var (order, products) = await desk.RequireAsync(supplier, cancellation);
        if (order.ToDated() is not { IsPlaced: true } dated)
            throw PurchaseAcceptance.NothingTo("send", order);

        var name = PurchaseOrderSheet.FileNames([order.Head.Supplier]).Values.Single();
        var warnings = (await desk.WarningsAsync(order, products, cancellation)).ConvertAll(warning => warning.Text);
        await response.SendSheetAsync($"order-{name}", sheetFormat, () => PurchaseOrderSheet.Of(dated), work, warnings);
    }

    private static async Task<IResult> AcceptAsync(
        string supplier,
        HttpRequest request,
        PurchaseDesk desk,
        PurchaseAcceptance acceptance,
        bool preview = false,
        CancellationToken cancellation = default)
    {
        var approval = await request.ReadJsonAsync(PurchaseApproval.Read);
        var (order, products) = await desk.RequireSettledAsync(supplier, cancellation);
        var approved = PurchaseAcceptance.Approved(order, approval, products);
        var outcomes = new AcceptAnswer([], []);
        if (!preview)
        {
            outcomes = await acceptance.AcceptAsync(order, approved, products);
            (approved, products) = await desk.RequireAsync(supplier, cancellation);
        }

        var head = approved.ToHeadJson(await desk.WarningsAsync(approved, products, cancellation));
        var answer = new { PurchaseOrder = head, outcomes.Accepted, outcomes.Refused };
        return preview ? Results.Ok(answer) : Results.Accepted(value: answer);
    }

    internal sealed record PurchaseOrderListShape(int Total, IReadOnlyList<PurchaseOrderShape> PurchaseOrders);

    internal sealed record PurchaseAcceptedShape(
        PurchaseOrderShape PurchaseOrder, IReadOnlyList<AcceptOutcome> Accepted, IReadOnlyList<AcceptOutcome> Refused);
}
