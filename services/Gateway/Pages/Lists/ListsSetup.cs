using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Pages.Products;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>The routes of the lists across products.</summary>
internal static class ListsSetup
{
    public static IServiceCollection AddLists(this IServiceCollection services) => services.AddSingleton<ProductChanges>();

    public static void MapLists(this IEndpointRouteBuilder ui, IEndpointRouteBuilder api)
    {
        ui.MapGet("/products", ProductOverview.GetAsync);
        ui.MapGet("/download", Downloads.GetAsync);
    }
}
