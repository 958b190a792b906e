using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Api;

/// <summary>Every error of the API is an RFC 9457 problem whose <c>detail</c> names the place and the cause.</summary>
internal static partial class Problems
{
    public static IResult NotFound(string kind, string id) => Results.Problem($"There is no {kind} \"{id}\".", statusCode: StatusCodes.Status404NotFound);

    public static Task WriteAsync(HttpContext context, int status, string? detail) => Results.Problem(detail, statusCode: status).ExecuteAsync(context);

    public static void UseProblems(this WebApplication app) => app.Use(async (context, next) =>
    {
        var response = context.Response;
        response.Headers.XContentTypeOptions = "nosniff";
        try
        {
            await next(context);
            if (response is { HasStarted: false, StatusCode: >= 400, ContentType: null })
                await WriteAsync(context, response.StatusCode, response.StatusCode == StatusCodes.Status404NotFound ? "No route matches. /openapi/v1.json lists them." : null);
        }
        catch (RefusalException refusal) when (!response.HasStarted)
        {
            var extensions = new Dictionary<string, object?> { ["code"] = refusal.Code };
            if (refusal.Part is not null)
                extensions["part"] = refusal.Part;
            await Results.Problem(refusal.Message, statusCode: refusal.Status, extensions: extensions)
                .ExecuteAsync(context);
        }
        catch (Exception fault) when (!response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var (status, detail) = fault switch
            {
                InvalidInputException => (StatusCodes.Status400BadRequest, fault.Message),
                BadHttpRequestException bad => (bad.StatusCode, bad.Message),
                StoreUnavailableException => (StatusCodes.Status503ServiceUnavailable, "The store is unavailable. It is safe to send the same request again."),
                BrokerUnavailableException => (StatusCodes.Status503ServiceUnavailable, fault.Message),
                _ => (StatusCodes.Status500InternalServerError, "An internal error occurred. It is in the Gateway's log."),
            };
            if (status == StatusCodes.Status503ServiceUnavailable)
                response.Headers.RetryAfter = "1";
            if (status == StatusCodes.Status500InternalServerError)
                LogFault(app.Logger, fault, context.Request.Method, context.Request.Path);
            await WriteAsync(context, status, detail);
        }
    });

    [LoggerMessage(LogLevel.Error, "{Method} {Path} failed")]
    private static partial void LogFault(ILogger log, Exception fault, string method, PathString path);
}
