using System.Globalization;
using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;

namespace SupplyChain.Gateway.Pages;

/// <summary>
/// Stands in for the API key in a browser: a time of expiry, signed with that key. So every replica accepts it with no
/// state to share, and changing the key signs everybody out.
/// </summary>
internal sealed class SessionCookie(GatewaySettings settings, TimeProvider clock)
{
    private const string Name = "supplychain-session";

    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    public static void End(HttpResponse response) => response.Cookies.Delete(Name);

    public void Start(HttpContext context) => context.Response.Cookies.Append(Name, Token((clock.GetUtcNow() + Lifetime).ToUnixTimeSeconds()), new CookieOptions
    {
        HttpOnly = true,
        SameSite = SameSiteMode.Strict,
        MaxAge = Lifetime,
        // Behind a proxy that ends TLS, only the origin tells that the browser uses it.
        Secure = context.Request.IsHttps || context.Request.Headers.Origin.ToString().StartsWith("https:", StringComparison.Ordinal),
    });

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (!string.IsNullOrEmpty(settings.ApiKey) && context.Request.Cookies[Name] is { } token && IsValid(token))
            context.User = new ClaimsPrincipal(new ClaimsIdentity(authenticationType: Name));
        return next(context);
    }

    private bool IsValid(string token) =>
        long.TryParse(token.Split('.')[0], NumberStyles.None, CultureInfo.InvariantCulture, out var expiry)
        && expiry > clock.GetUtcNow().ToUnixTimeSeconds()
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(Token(expiry)));

    private string Token(long expiry) =>
        $"{expiry}.{Convert.ToHexString(HMACSHA256.HashData(Encoding.UTF8.GetBytes(settings.ApiKey!), Encoding.UTF8.GetBytes($"{Name} {expiry}")))}";
}
