using SupplyChain.Gateway.Pages.Start;

namespace SupplyChain.Gateway.Pages.Today;

/// <summary>The routes of the week's files and orders.</summary>
internal static class TodaySetup
{
    public static void MapToday(this IEndpointRouteBuilder ui)
    {
        ui.MapPost("/glance", FileGlance.ReadAsync);
        ui.MapPost("/reading", FileReading.ReadAsync);
    }
}
