using System.Net;
using System.Threading.RateLimiting;
using SupplyChain.Gateway.Api;

namespace SupplyChain.Gateway.Guards;

internal static class RateLimit
{
    /// <summary>A bucket for each client address, so that one client's flood does not shut out the others.</summary>
    public static IServiceCollection AddRateLimit(this IServiceCollection services, GatewaySettings settings) => services.AddRateLimiter(limiter =>
    {
        var bucket = new TokenBucketRateLimiterOptions
        {
            TokenLimit = 2 * settings.RequestsPerSecond,
            TokensPerPeriod = settings.RequestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        };
        limiter.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, IPAddress>(context =>
            RateLimitPartition.GetTokenBucketLimiter(context.Connection.RemoteIpAddress ?? IPAddress.None, _ => bucket));
        limiter.OnRejected = async (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = "1";
            await Problems.WriteAsync(
                rejected.HttpContext, StatusCodes.Status429TooManyRequests, $"The limit is {settings.RequestsPerSecond:N0} requests a second from one address.");
        };
    });
}
