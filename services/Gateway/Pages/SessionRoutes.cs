using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Guards;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages;

internal static class SessionRoutes
{
    /// <summary>What every page needs to know of this installation.</summary>
    public static IResult Describe(AccessGuard guard, GatewaySettings settings) => Results.Ok(new
    {
        guard.NeedsKey,
        settings.DashboardUrl,
        Limits = new
        {
            Limits.LeadTime,
            Limits.Cost,
            Limits.Quantity,
            Limits.LeastFillRateTarget,
            Limits.MostFillRateTarget,
            GatewayLimits.UploadBytes,
            GatewayLimits.IdLength,
        },
    });

    public static async Task<IResult> SignInAsync(HttpRequest request, AccessGuard guard, SessionCookie cookie)
    {
        var offered = await request.ReadJsonAsync(body => body.Fields("key")["key"].Text());
        if (guard.IsKey(offered))
            cookie.Start(request.HttpContext);
        else if (guard.NeedsKey)
            return Results.Problem("That is not this installation's key.", statusCode: StatusCodes.Status403Forbidden);
        return Results.NoContent();
    }
}
