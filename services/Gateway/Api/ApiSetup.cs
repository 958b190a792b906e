using System.Text.Json.Serialization;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Purchasing;
using SupplyChain.Gateway.Suppliers;

namespace SupplyChain.Gateway.Api;

/// <summary>The routes under <c>/api</c>, and their OpenAPI document at <c>/openapi/v1.json</c>.</summary>
internal static class ApiSetup
{
    public static IServiceCollection AddApi(this IServiceCollection services) => services
        .ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            foreach (var converter in PlatformJson.Options.Converters)
                json.SerializerOptions.Converters.Add(converter);
        })
        // Otherwise a query value of the wrong type gets a 400 that does not say why.
        .Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true)
        .AddOpenApi(ApiDocument.Configure);

    public static IEndpointRouteBuilder MapApi(this WebApplication app)
    {
        var api = app.MapGroup("/api").ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        api.MapGroup("").WithTags("Events").MapEventRoutes();
        api.MapGroup("/products").WithTags("Products").MapProductRoutes();
        api.MapGroup("").WithTags("Products").MapUploadRoutes();
        api.MapGroup("").WithTags("Products").MapLifeRoutes();
        api.MapGroup("").WithTags("Orders").MapOrderRoutes();
        api.MapGroup("").WithTags("Suppliers").MapSupplierRoutes();
        api.MapGroup("").WithTags("Suppliers").MapPurchaseRoutes();
        api.MapGroup("/seasons").WithTags("Seasons").MapSeasonRoutes();
        api.MapGroup("").WithTags("Notifications").MapNotificationRoutes();
        api.MapGroup("/stalls").WithTags("Operations").MapStallRoutes();
        app.MapOpenApi();
        return api;
    }
}
