using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Pages.Lists;
using SupplyChain.Gateway.Pages.Products;
using SupplyChain.Gateway.Pages.Seasons;
using SupplyChain.Gateway.Pages.Today;
using SupplyChain.Gateway.Purchasing;
using SupplyChain.Gateway.Suppliers;

namespace SupplyChain.Gateway.Pages;

/// <summary>The routes under <c>/ui</c>, which only the pages call. They ship with the pages, and are no part of the public API.</summary>
internal static class PageSetup
{
    public static IServiceCollection AddPages(this IServiceCollection services) =>
        services.AddSingleton<SessionCookie>().AddSingleton<PageWork>().AddLists().AddProductPage();

    public static void MapPages(this WebApplication app, IEndpointRouteBuilder api)
    {
        app.MapPageAddresses();

        // Ids go in the query, because a browser would resolve an id such as ".." in a path.
        var ui = app.MapGroup("/ui");
        ui.MapGet("/session", SessionRoutes.Describe);
        ui.MapPost("/session", SessionRoutes.SignInAsync).AllowAnonymous();
        ui.MapDelete("/session", SessionCookie.End).AllowAnonymous();
        ui.MapPost("/life", LifeRoutes.FromPageAsync);
        ui.MapToday();
        ui.MapLists(api);
        ui.MapProductPage();
        ui.MapGroup("/supplier").MapSupplier();
        ui.MapGroup("/purchase-order").MapPurchaseOrder();
        ui.MapGet("/seasons", SeasonViews.ListAsync);
        ui.MapGet("/season", SeasonViews.GetAsync);
    }
}
