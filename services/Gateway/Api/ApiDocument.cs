using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace SupplyChain.Gateway.Api;

/// <summary>What the OpenAPI document needs beyond what the routes' signatures say.</summary>
internal static class ApiDocument
{
    public static void Configure(OpenApiOptions options)
    {
        options.ShouldInclude = route => route.RelativePath?.StartsWith("api/", StringComparison.Ordinal) == true;
        options.CreateSchemaReferenceId = type => OpenApiOptions.CreateDefaultSchemaReferenceId(type)?.Replace("Shape", "");
        options.AddSchemaTransformer((schema, context, _) =>
        {
            // A period may be a number, and a return price the word "none".
            var field = context.JsonPropertyInfo;
            if (field?.Name == "returnPrice" || IsSent(field, "period", typeof(ObservationShape)))
                (schema.Type, schema.Format) = (JsonSchemaType.String | JsonSchemaType.Number, null);
            if (IsSent(field, "due", typeof(OpenOrderShape)) || IsSent(field, "period", typeof(DriverValueShape)))
                schema.Type |= JsonSchemaType.Number;
            if (IsSent(field, "value", typeof(DriverValueShape)))
                schema.Type |= JsonSchemaType.Boolean;
            return Task.CompletedTask;
        });
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo { Title = "SupplyChain.Platform", Version = "1" };
            document.Servers = [];
            document.AddComponent<IOpenApiSecurityScheme>("apiKey", new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "Needed where SupplyChain__ApiKey is set. The header X-Api-Key will do as well.",
            });
            document.Security = [[], new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("apiKey", document)] = [] }];
            return Task.CompletedTask;
        });
    }

    private static bool IsSent(JsonPropertyInfo? field, string name, Type shape) =>
        field?.Name == name && field.DeclaringType == shape;

    /// <summary>Describes a body that the route reads for itself. Unlike <c>Accepts</c>, it turns no request away for its content type.</summary>
    public static RouteHandlerBuilder Reads<TShape>(this RouteHandlerBuilder route, string contentType = "application/json") =>
        route.AddOpenApiOperationTransformer(async (operation, context, cancellation) => operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [contentType] = new() { Schema = await context.GetOrCreateSchemaAsync(typeof(TShape), cancellationToken: cancellation) },
            },
        });
}
