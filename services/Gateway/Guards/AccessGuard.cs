using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authorization;
using SupplyChain.Gateway.Api;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Guards;

/// <summary>
/// Keeps out other machines, with a key, and other web sites, which can reach loopback through the user's own browser:
/// directly, when they betray themselves by <c>Origin</c>, or by pointing their name at it, when they do so by <c>Host</c>.
/// </summary>
internal sealed class AccessGuard
{
    private readonly byte[]? keyHash;
    private readonly HashSet<string> proxyHosts;
    private readonly bool onLoopback;

    public AccessGuard(GatewaySettings settings, ListenAddresses addresses)
    {
        keyHash = string.IsNullOrEmpty(settings.ApiKey) ? null : Hash(settings.ApiKey);
        proxyHosts = new(settings.ProxyHosts?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [], StringComparer.OrdinalIgnoreCase);
        onLoopback = addresses.Exposed is null;
        if (keyHash is null && (addresses.Exposed ?? proxyHosts.FirstOrDefault()) is { } exposed)
        {
            throw new InvalidInputException(
                "",
                $"{exposed} can be reached from other machines, so an API key is needed. "
                + "Set SupplyChain__ApiKey to a secret of 16 or more characters, or listen on 127.0.0.1.");
        }
    }

    public bool NeedsKey => keyHash is not null;

    /// <summary>Compares hashes in constant time, so that neither the key's characters nor its length show in the timing.</summary>
    public bool IsKey(string? offered) => keyHash is not null && offered is not null && CryptographicOperations.FixedTimeEquals(Hash(offered), keyHash);

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        if (onLoopback && !ListenAddresses.IsLoopback(request.Host.Host) && !proxyHosts.Contains(request.Host.Host))
            return Problems.WriteAsync(context, StatusCodes.Status403Forbidden, "The Host header names another machine. Behind a proxy, set SupplyChain__ProxyHosts.");
        if (request.Headers.Origin.Count > 0 && !IsOwnOrigin(request))
            return Problems.WriteAsync(context, StatusCodes.Status403Forbidden, "The Origin header names another site.");
        if (!NeedsKey || IsOpen(context) || IsKey(request.Headers["X-Api-Key"]) || IsKey(BearerToken(request)))
            return next(context);

        context.Response.Headers.WWWAuthenticate = "Bearer";
        return Problems.WriteAsync(context, StatusCodes.Status401Unauthorized, "Send the API key as \"Authorization: Bearer KEY\" or \"X-Api-Key: KEY\".");
    }

    private static bool IsOpen(HttpContext context) =>
        context.User.Identity?.IsAuthenticated == true || context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null;

    private static string? BearerToken(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var token] && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) ? token : null;

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));

    private bool IsOwnOrigin(HttpRequest request) =>
        Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin)
        && (origin.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase) || proxyHosts.Contains(origin.Host));
}
