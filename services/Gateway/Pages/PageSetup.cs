using SupplyChain.Gateway.Pages.Products;
using SupplyChain.Gateway.Pages.Seasons;
using SupplyChain.Gateway.Pages.Start;

namespace SupplyChain.Gateway.Pages;

/// <summary>The routes under <c>/ui</c>, which only the pages call. They ship with the pages, and are no part of the public API.</summary>
internal static class PageSetup
{
    public static IServiceCollection AddPages(this IServiceCollection services) => services.AddSingleton<SessionCookie>().AddSingleton<PageWork>();

    public static void MapPages(this WebApplication app)
    {
        app.MapPageAddresses();

        // Ids go in the query, because a browser would resolve an id such as ".." in a path.
        var ui = app.MapGroup("/ui");
        ui.MapGet("/session", SessionRoutes.Describe);
        ui.MapPost("/session", SessionRoutes.SignInAsync).AllowAnonymous();
        ui.MapDelete("/session", SessionCookie.End).AllowAnonymous();
        ui.MapPost("/reading", FileReading.ReadAsync);
        ui.MapGet("/products", ProductOverview.GetAsync);
        ui.MapGet("/download", Downloads.GetAsync);
        ui.MapGet("/product", ProductView.GetAsync);
        ui.MapGet("/product/sales", SalesChart.GetAsync);
        ui.MapGet("/product/stock", StockChart.GetAsync);
        ui.MapPost("/product/backtest", ProductBacktest.RunAsync);
        ui.MapPost("/product/what-if", WhatIf.PriceAsync);
        ui.MapPost("/product/terms", WhatIf.CommitAsync);
        ui.MapPost("/product/levels", HandLevels.SetAsync);
        ui.MapGet("/seasons", SeasonViews.ListAsync);
        ui.MapGet("/season", SeasonViews.GetAsync);
    }
}
