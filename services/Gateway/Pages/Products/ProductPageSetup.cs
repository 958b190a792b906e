namespace SupplyChain.Gateway.Pages.Products;

/// <summary>The routes of one product, and of the jobs that pages start.</summary>
internal static class ProductPageSetup
{
    public static IServiceCollection AddProductPage(this IServiceCollection services) => services;

    public static void MapProductPage(this IEndpointRouteBuilder ui)
    {
        ui.MapGet("/product", ProductView.GetAsync);
        ui.MapGet("/product/sales", SalesChart.GetAsync);
        ui.MapGet("/product/stock", StockChart.GetAsync);
        ui.MapPost("/product/backtest", ProductBacktest.RunAsync);
        ui.MapPost("/product/what-if", WhatIf.PriceAsync);
        ui.MapPost("/product/terms", WhatIf.CommitAsync);
        ui.MapPost("/product/levels", HandLevels.SetAsync);
    }
}
