using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>The routes of the lists across products.</summary>
internal static class ListsSetup
{
    public static IServiceCollection AddLists(this IServiceCollection services) => services
        .AddSingleton<ProductChanges>()
        .AddSingleton<IndexSource>()
        .AddSingleton<ProductIndex>()
        .AddHostedService<IndexRescans>();

    public static void MapLists(this IEndpointRouteBuilder ui, IEndpointRouteBuilder api)
    {
        api.MapGet("/orders", OrderList.GetAsync).WithTags("Orders")
            .WithSummary("Today's orders across products, by name.")
            .Produces<OrderListShape>();
        api.MapGet("/alerts", AlertList.GetAsync).WithTags("Orders")
            .WithSummary("What needs attention across products, with the most money first.");

        ui.MapGet("/orders", OrderOverview.GetAsync);
        ui.MapGet("/orders/download", OrderDownload.GetAsync);
        ui.MapGet("/summary", StockSummary.GetAsync);
        ui.MapGet("/products", ProductOverview.GetAsync);
        ui.MapPost("/products/edit", BulkEdit.PostAsync);
        ui.MapGet("/download", Downloads.GetAsync);
        ui.MapGet("/stores", StoreList.GetAsync);
        ui.MapGet("/store", StoreView.GetAsync);
    }
}
