using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Gateway.Jobs;
using SupplyChain.Gateway.Pages.Summary;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>The routes of one product, and of the jobs that pages start.</summary>
internal static class ProductPageSetup
{
    public static IServiceCollection AddProductPage(this IServiceCollection services) => services.AddJobs().AddComparison();

    public static void MapProductPage(this IEndpointRouteBuilder ui)
    {
        ui.MapGet("/product", ProductView.GetAsync);
        ui.MapGet("/product/sales", SalesChart.GetAsync);
        ui.MapGet("/product/projection", ProjectionChart.GetAsync);
        ui.MapPost("/product/stock-path", ProductJobs.StockPathAsync);
        ui.MapPost("/product/backtest", ProductJobs.BacktestAsync);
        ui.MapPost("/product/what-if", ProductJobs.WhatIfAsync);
        ui.MapPost("/product/changes", ProductEdits.CommitAsync);
        ui.MapDelete("/product/override", ProductEdits.RemoveOverrideAsync);
        ui.MapDelete("/product/hand-policy", ProductEdits.HandBackAsync);
        ui.MapGroup("/product").MapForecastRoutes();
        ui.MapGroup("/product").MapTermsRoutes();
        ui.MapJobs();
        ui.MapComparison();
    }
}
