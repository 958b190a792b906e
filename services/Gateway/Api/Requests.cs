using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing.Patterns;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Api;

/// <summary>Reads what a request carries, within limits.</summary>
internal static class Requests
{
    /// <summary>Past this size, reading the body ends in a 413.</summary>
    public static void LimitBody(this HttpRequest request, int bytes)
    {
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
            limit.MaxRequestBodySize = bytes;
    }

    public static async Task<ReadOnlyMemory<byte>> ReadBodyAsync(this HttpRequest request, int limit)
    {
        request.LimitBody(limit);
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    public static async Task<T> ReadJsonAsync<T>(this HttpRequest request, Func<JsonField, T> read) =>
        JsonInput.Read(await request.ReadBodyAsync(GatewayLimits.DefinitionBytes), read);

    /// <summary>A multipart form with files.</summary>
    /// <param name="usage">What to send, for when it is something else.</param>
    public static async Task<IFormCollection> ReadFilesAsync(this HttpRequest request, string usage)
    {
        if (!request.HasFormContentType)
            throw new BadHttpRequestException(usage, StatusCodes.Status415UnsupportedMediaType);
        request.LimitBody(GatewayLimits.UploadBytes);
        try
        {
            var limits = new FormOptions { MultipartBodyLengthLimit = GatewayLimits.UploadBytes, ValueCountLimit = 16 };
            return await request.ReadFormAsync(limits, request.HttpContext.RequestAborted);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new InvalidInputException("", $"The form cannot be read: {fault.Message.Trim()} {usage}");
        }
    }

    public static long NotNegative(long value, string name) => value >= 0 ? value : throw new InvalidInputException(name, $"must not be negative, but is {value}.");

    public static int PageSize(int limit, int most = 1_000) =>
        limit >= 1 && limit <= most ? limit : throw new InvalidInputException("limit", $"must be from 1 to {most:N0}, but is {limit}.");

    /// <summary>Routing decodes <c>%25</c> but not <c>%2F</c>, which confuses the ids <c>a/b</c> and <c>a%2Fb</c>. This decodes each once.</summary>
    public static void UseExactRouteValues(this WebApplication app) => app.Use((context, next) =>
    {
        var path = context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0];
        if (path.StartsWith('/') && path.Contains("%2F", StringComparison.OrdinalIgnoreCase) && context.GetEndpoint() is RouteEndpoint route)
        {
            foreach (var (segment, raw) in route.RoutePattern.PathSegments.Zip(path.Split('/').Skip(1)))
            {
                if (segment.Parts is [RoutePatternParameterPart { IsCatchAll: false } parameter])
                    context.Request.RouteValues[parameter.Name] = Uri.UnescapeDataString(raw);
            }
        }
        return next(context);
    });
}
