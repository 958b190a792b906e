using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Catalog;

internal static class Forecasts
{
    private const int PeriodsAhead = 13;

    /// <summary>
    /// The band of the coming periods, in one store or in all together. Empty where there is no forecast.
    /// </summary>
    public static IReadOnlyList<ForecastPeriod> PathAhead(this CurrentForecast current, string? store = null) =>
        current.Network is { } network ? Forecast.Restore(network, current.Outlook).Path(PeriodsAhead, store) : [];
}
